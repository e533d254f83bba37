// An install from a git URL gets no dist/, and npm runs `prepare` to make it. npm also runs that after every
// install in a checkout, where an earlier build will do.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('packages/irish-surnames/dist/THIRD-PARTY-NOTICES.md')) {
  const { status } = spawnSync('npm run build --workspace packages/irish-surnames', {
    shell: true,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
