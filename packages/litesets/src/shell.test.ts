import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, ROOT, tempFolder } from '../../../test/support/index.ts';

test("on Windows, with no bash on the PATH, commands run in git's own", async () => {
  const home = tempFolder({ 'bin/bash.exe': '#!/bin/sh\nexec /bin/bash "$@"', 'cmd/git': '' });
  fs.writeFileSync(join(home, 'cmd/git'), `#!/bin/sh\necho ${home}/mingw64/libexec/git-core`);
  for (const file of ['bin/bash.exe', 'cmd/git']) fs.chmodSync(join(home, file), 0o755);
  const script = `await import('zx');
    Object.defineProperty(process, 'platform', { value: 'win32' });
    const { $ } = await import('./packages/litesets/src/shell.ts');
    console.log($.shell, (await $\`echo \${"it's $HOME"}\`).stdout);`;
  const { stdout, stderr } = await node(['--import', 'tsx', '--input-type=module', '-e', script], {
    cwd: ROOT,
    env: { PATH: join(home, 'cmd') },
  });
  expect(stdout, stderr).toBe(`${home}/bin/bash.exe it's $HOME\n\n`);
});
