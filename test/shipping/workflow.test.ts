// Runs the commands of the workflow that `init` writes, in a fresh clone of the project that it was written for.
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fakeServices, page } from '../support/demo-project.ts';
import { commitAll, git, serve, tempFolder } from '../support/index.ts';
import { pack, pathWith, succeed } from '../support/stranger.ts';

const tarball = await pack('litesets');
const NODE_22 = await pathWith('node@22');
const IGNORED = 'node_modules/\n*.tgz\n*.sqlite\ndist\nartifacts/\n';
const BIRDS = ['crow', 'finch', 'heron', 'lark'];

const MANAGERS = {
  npm: [undefined, 'npm install --save-dev ', 'npx'],
  pnpm: ['pnpm', 'pnpm add --save-dev ', 'pnpm exec'],
  Bun: ['bun', 'bun add --dev ', 'bun run'],
  'Yarn 1': ['yarn@1', 'yarn add --dev file:', 'npx'],
  Yarn: ['@yarnpkg/cli-dist', 'yarn add --dev litesets@', 'yarn'],
};

const cases = Object.keys(MANAGERS).flatMap((name) => [
  [name, 'outside the repository', '.', '../litesets.tgz'],
  [name, 'in a subfolder of it', 'data', './litesets.tgz'],
]);

test.each(cases)('with %s and a tarball %s', async (name, _, folder, source) => {
  const [tool, add, exec] = MANAGERS[name];
  const site = await serve({ '/birds': page(BIRDS) });
  const manifest = { name: 'birds', private: true, scripts: { build: 'litesets build' } };
  const home = tempFolder({
    'work/.gitignore': IGNORED,
    [`work/${folder}/package.json`]: JSON.stringify(manifest),
  });
  const github = fakeServices(home, site.url)();
  // Each machine has its own global packages and caches. The workflow's does not get the author's package manager.
  const machine = (own) => ({
    PATH: [join(home, 'gh'), join(home, own, 'bin'), NODE_22].join(delimiter),
    npm_config_prefix: join(home, own),
    YARN_CACHE_FOLDER: join(home, own, 'yarn'),
  });

  const project = join(home, 'work', folder);
  git(join(home, 'work'), 'init', '--initial-branch=main');
  fs.copyFileSync(tarball, join(project, source));
  const steps = [
    tool && `npm install --global ${tool}`,
    add + source,
    `${exec} litesets init birds --from ${site.url}/birds --select li --licence CC0-1.0`,
    `${exec} litesets build`,
  ];
  await succeed('sh', ['-c', steps.filter(Boolean).join(' && ')], project, { ...machine('author'), CI: '' });
  git(home, 'init', '--bare', '--initial-branch=main', 'remote.git');
  git(commitAll(join(home, 'work')), 'push', '../remote.git', 'main');
  git(home, 'clone', 'remote.git', 'runner');
  for (const gone of ['work', 'litesets.tgz']) fs.rmSync(join(home, gone), { recursive: true, force: true });
  site.routes['/birds'] = page([...BIRDS, 'wren']);

  const { jobs } = parse(fs.readFileSync(join(home, 'runner/.github/workflows/nightly.yml'), 'utf8'));
  for (const step of jobs.nightly.steps.filter(({ run }) => run)) {
    const cwd = join(home, 'runner', step['working-directory'] ?? '');
    const env = { ...github, ...machine('runner-tools'), CI: 'true' };
    await succeed('bash', ['-e', '-c', step.run.replace(/\$\{\{.*?\}\}/g, '')], cwd, env);
  }

  const remote = join(home, 'remote.git');
  expect(git(remote, 'tag')).toBe('birds-v2');
  const changed = git(remote, 'diff', '--name-only', 'main~', 'main').split('\n');
  expect(changed.filter((path) => !/^(data\/)?(raw|artifacts|pipelines)\//.test(path))).toEqual([]);
  expect(fs.readFileSync(join(home, 'log'), 'utf8')).toMatch(/release create birds-v2 .*birds\.sqlite/);
  expect(fs.readFileSync(join(home, 'birds.csv'), 'utf8')).toContain('wren');
});
