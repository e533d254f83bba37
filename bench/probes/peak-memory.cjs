// The peak in kB, and the CPU time in seconds. getrusage would also count the parent's memory from before the exec, so Linux is asked directly.
process.on('exit', () => {
  if (!require('node:worker_threads').isMainThread) return;
  const fs = require('node:fs');
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  fs.writeSync(2, `peak ${/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS}\n`);
  const { user, system } = process.cpuUsage();
  fs.writeSync(2, `cpu ${(user + system) / 1e6}\n`);
});
