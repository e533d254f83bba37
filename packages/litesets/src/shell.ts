// zx, with a shell that it can use on Windows too.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote, usePowerShell, $ as zx } from 'zx';

export type { Shell } from 'zx';

/**
 * zx takes the first bash on the PATH. Windows has none, or that of WSL, which runs other programs than the user's.
 * Git for Windows brings one, three folders above its own programs.
 */
function useWindowsShell(): void {
  const { stdout } = spawnSync('git', ['--exec-path'], { encoding: 'utf8' });
  const bash = stdout && join(stdout.trim(), '../../../bin/bash.exe');
  if (bash && existsSync(bash)) Object.assign(zx, { shell: bash, quote, prefix: 'set -euo pipefail;' });
  else usePowerShell();
}

if (process.platform === 'win32') useWindowsShell();

export const $: typeof zx = zx;
