// Preloaded into a process to kill it, or to fill its disk, at its FAULT_AT-th change to the file system.
const fs = require('node:fs');

let count = 0;
for (const name of ['writeFileSync', 'mkdirSync', 'renameSync', 'rmSync', 'fsyncSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    const isOurs = name === 'fsyncSync' || String(args[0]).startsWith(process.env.FAULT_FOLDER);
    const needsRoom = name !== 'rmSync' && name !== 'renameSync';
    if (isOurs && (process.env.FAULT === 'kill' || needsRoom) && ++count === Number(process.env.FAULT_AT)) {
      if (name === 'writeFileSync') original(args[0], args[1].slice(0, args[1].length >> 1));
      if (process.env.FAULT === 'kill') process.kill(process.pid, 'SIGKILL');
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    }
    return original(...args);
  };
}
