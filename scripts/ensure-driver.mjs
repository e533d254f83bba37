// .npmrc switches install scripts off, so the SQLite driver is compiled here, once for each Node major.
import { spawnSync } from 'node:child_process';

const probe = "new (require('better-sqlite3'))(':memory:').close()";
const driverLoads = () => spawnSync(process.execPath, ['-e', probe]).status === 0;

if (!driverLoads()) {
  console.error('Installing the better-sqlite3 binary; compiling it takes a few minutes, once.');
  spawnSync('npm rebuild better-sqlite3 --ignore-scripts=false', {
    shell: true,
    stdio: 'inherit',
    env: { JOBS: 'max', ...process.env },
  });
  if (!driverLoads()) {
    console.error(
      'better-sqlite3 does not load. Run npm install, with python3, make and a C++ compiler on PATH.',
    );
    process.exit(1);
  }
}
