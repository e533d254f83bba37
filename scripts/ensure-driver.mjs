// Node 22.16 and later have SQLite built in. Before that it takes better-sqlite3, which is compiled here,
// once, because package.json denies it its install script: a newer Node would compile it for nothing.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const probe = `process.getBuiltinModule('node:sqlite')?.StatementSync.prototype.setReturnArrays ||
  new (require('better-sqlite3'))(':memory:').close()`;
// The command may have been started in any folder.
const cwd = join(import.meta.dirname, '..');
const driverLoads = () => spawnSync(process.execPath, ['-e', probe], { cwd }).status === 0;

if (!driverLoads()) {
  console.error(`Node ${process.version} needs better-sqlite3. Compiling it takes a few minutes, once.`);
  spawnSync('npm run install', {
    cwd: join(cwd, 'node_modules/better-sqlite3'),
    shell: true,
    stdio: 'inherit',
    env: { JOBS: 'max', ...process.env },
  });
  if (!driverLoads()) {
    const missing = ['python3', 'make', 'c++'].filter((tool) => spawnSync(tool, ['--version']).error);
    const mend =
      missing.length > 0 ? `Install ${missing.join(', ')}` : "Run npm install, and read npm's message above";
    console.error(`better-sqlite3 does not load. ${mend}; or use Node 24, which needs no compiler.`);
    process.exit(1);
  }
}
