// The README's commands and the git install, on the newest npm, which has stricter rules than the one in CI.
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { copyOfProject, git, ROOT, tempFolder } from '../support/index.ts';
import { installRuntimes, succeed } from '../support/stranger.ts';

const env = { PATH: `${await installRuntimes('node@24', 'npm@12')}${delimiter}${process.env.PATH}` };
const shell = (line, cwd) => succeed('sh', ['-c', line], cwd, env);

test("the README's first command rebuilds the committed bytes, with no compiler", async () => {
  const cwd = copyOfProject();
  const [, build] = /```sh\n(.*)/.exec(fs.readFileSync(join(ROOT, 'README.md'), 'utf8'));
  expect((await shell('npm --version && node --version', cwd)).stdout).toMatch(/^12\..*\nv24\./);
  await shell(build, cwd);
  expect(git(cwd, 'status', '--porcelain', '--', 'artifacts')).toBe('');
  expect(fs.existsSync(join(cwd, 'node_modules/better-sqlite3/build'))).toBe(false);
  // The rest of `npm test` would take minutes, and npm plays no part in it.
  await shell('npm test -- packages/ test/formats', cwd);
});

test('a git URL installs', async () => {
  const cwd = tempFolder({ 'package.json': '{}' });
  await shell(`npm install --allow-git=root git+file://${copyOfProject()}`, cwd);
  expect((await shell('npx --no irish-surnames check OGRADY', cwd)).stdout).toContain("O'Grady");
});
