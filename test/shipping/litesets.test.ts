// The packed toolchain in an empty project, from a page to a typed import. Each test starts where the last ended.
import fs from 'node:fs';
import { join } from 'node:path';
import { createLinter } from 'actionlint';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { fakeServices } from '../support/demo-project.ts';
import { commitAll, git, ROOT, run, serve, tempFolder, writeFiles } from '../support/index.ts';

const TOWNS = Array.from({ length: 20 }, (_, index) => [`Town ${index}`, `00${index}`, 100 + index]);
const page = (rows) =>
  `<html><table id="towns"><tr><th>Name<th>Code */<th>People${rows.map((cells) => `<tr><td>${cells.join('<td>')}`).join('')}</table></html>`;

const site = await serve({ '/towns': page(TOWNS) });
const home = tempFolder({ 'project/package.json': '{}', 'user/package.json': '{}' });
const [project, runner, user] = ['project', 'runner', 'user'].map((name) => join(home, name));
// The compiled driver is linked in below, where Node needs it.
const env = {
  npm_config_ignore_scripts: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

async function succeed(cwd, line, more = {}) {
  const { code, stdout, stderr } = await run('sh', ['-c', line], { cwd, env: { ...env, ...more } });
  expect(code, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function install(cwd, line) {
  await succeed(cwd, line);
  fs.rmSync(join(cwd, 'node_modules/better-sqlite3'), { recursive: true, force: true });
  if (!process.getBuiltinModule('node:sqlite'))
    fs.symlinkSync(join(ROOT, 'node_modules/better-sqlite3'), join(cwd, 'node_modules/better-sqlite3'));
}

const tool = (name) => join(ROOT, 'node_modules/.bin', name);
const tsc = (cwd, files) =>
  succeed(
    cwd,
    `${tool('tsc')} --noEmit --strict --module node16 --lib es2022 --verbatimModuleSyntax ${files}`,
  );

beforeAll(async () => {
  await succeed(ROOT, `npm pack --workspace packages/litesets --pack-destination ${home}`);
  await install(project, 'npm install ../litesets-*.tgz');
});

test.each(['litesets', 'irish-surnames'])('without a build, %s is not packed', async (name) => {
  const copy = tempFolder();
  for (const file of [`packages/${name}/package.json`, 'scripts/require-build.mjs'])
    fs.cpSync(join(ROOT, file), join(copy, file));
  const { code, stderr } = await run('npm', ['pack'], { cwd: join(copy, 'packages', name) });
  expect([code, stderr]).toEqual([1, expect.stringContaining('Run `npm run build` before `npm pack`.')]);
});

test('an init that fails leaves nothing, and one that succeeds builds and passes a strict tsc', async () => {
  const before = fs.readdirSync(project);
  const init = `npx litesets init towns --from ${site.url}/towns`;
  await succeed(project, `! ${init} --select ul`);
  expect(fs.readdirSync(project)).toEqual(before);
  await succeed(project, `${init} && npx litesets build && ! ${init}`);
  expect(fs.readFileSync(join(project, 'artifacts/towns/towns.csv'), 'utf8')).toContain('Town 7,007,107');
  await tsc(project, 'pipelines/towns/src/pipeline.ts');
});

test('a pipeline may import what TypeScript and Node allow', async () => {
  const entry = join(project, 'pipelines/towns/src/pipeline.ts');
  const text = fs.readFileSync(entry, 'utf8');
  const extras = {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
    'lib/kinds.ts': "export enum Kind { Town = 'town' }",
    'lib/old.cjs': "module.exports = () => 'old';",
    'lib/data.json': '{ "size": 1 }',
  };
  writeFiles(project, extras);
  fs.writeFileSync(
    entry,
    `import boolbase from 'boolbase'; import { Kind } from '@lib/kinds'; import * as again from '../../../lib/kinds.js';
    import old from '../../../lib/old.cjs'; import data from '../../../lib/data.json' with { type: 'json' };
    console.log(boolbase.falseFunc(), Kind.Town, again.Kind.Town, old(), await data.size, import.meta.dirname.slice(-3));
    ${text}`,
  );
  expect(await succeed(project, 'npx litesets build')).toMatch(/^false town town old 1 src$/m);
  fs.writeFileSync(entry, text);
});

test('the workflow runs as it is in a fresh clone, and releases a changed source', async () => {
  git(home, 'init', '--bare', '--initial-branch=main', 'remote.git');
  git(commitAll(project), 'push', '../remote.git', 'main');
  git(home, 'clone', 'remote.git', 'runner');
  await succeed(home, 'rm litesets-*.tgz');
  site.routes['/towns'] = page([...TOWNS.slice(1), ['Newtown', '099', 5]]);

  const text = fs.readFileSync(join(runner, '.github/workflows/nightly.yml'), 'utf8');
  // This build of actionlint is older than these two features.
  const problems = (await createLinter())(text, 'nightly.yml');
  expect(problems.filter(({ message }) => !/"vars"|"attestations"/.test(message))).toEqual([]);
  const [setUp, nightly] = parse(text).jobs.nightly.steps.flatMap((step) => step.run ?? []);
  await install(runner, setUp);
  const command = nightly.replace(/\$\{\{.*/, '--npm');
  await succeed(
    runner,
    `node_modules/.bin/${command.slice('npx '.length)}`,
    fakeServices(home, site.url)('gh', 'npm'),
  );

  expect(git(join(home, 'remote.git'), 'tag')).toBe('towns-v2');
  expect(fs.readFileSync(join(home, 'notes'), 'utf8')).toMatch(/Removed.*Town 0.*Added.*Newtown/s);
  expect(fs.readFileSync(join(home, 'log'), 'utf8')).toMatch(
    /version=1\.0\.2.*npm publish.*gh release create towns-v2 \S+/s,
  );
});

test('the released file can be downloaded and verified', async () => {
  for (const file of ['towns.sqlite', 'SHA256SUMS'])
    site.routes[`/${file}`] = fs.readFileSync(join(runner, 'artifacts/towns', file));
  const line = `npx litesets download ${site.url}/towns.sqlite --to ../ && npx litesets verify ../towns.sqlite`;
  expect(await succeed(runner, line)).toContain('is intact: towns version 2');
});

test('the package is clean, and a second project imports it with types, as ESM and as CommonJS', async () => {
  const entry = join(runner, 'pipelines/towns/src/pipeline.ts');
  const view = "views: { big: { description: '', sql: 'SELECT name, people * 2 AS feet FROM towns' } }";
  fs.writeFileSync(
    entry,
    fs.readFileSync(entry, 'utf8').replace('formatVersion: 1', `formatVersion: 3, ${view}`),
  );
  await succeed(
    runner,
    'npx litesets build && ! npx litesets package towns --out raw && npx litesets package towns',
  );
  await succeed(join(runner, 'dist/towns'), `npm pack --pack-destination ${home}`);
  await succeed(
    home,
    `${tool('publint')} --strict towns-3.0.2.tgz && ${tool('attw')} towns-3.0.2.tgz --entrypoints .`,
  );

  await install(user, 'npm install ../towns-3.0.2.tgz');
  expect(fs.existsSync(join(user, 'node_modules/litesets'))).toBe(false);
  writeFiles(user, {
    'readme.mjs': fs
      .readFileSync(join(user, 'node_modules/towns/README.md'), 'utf8')
      .match(/(?<=```js\n).*?(?=```)/gs)
      .join(''),
    'info.cjs':
      "const { datasetInfo, datasetPath } = require('towns'); console.log(datasetInfo().formatVersion, datasetPath);",
    'typed.mts': `import { type BigRow, openDataset, type TownsRow, towns } from 'towns';
      const [town] = openDataset().all<TownsRow>('SELECT * FROM towns');
      export const big: BigRow = { name: 'Avon', feet: town.people ?? 0 };
      // @ts-expect-error
      export const code: number = town.code;
      export const rows: (TownsRow | undefined)[] = [towns.get('001'), ...towns.where({ people: 5 })];
      // @ts-expect-error: the key is text
      towns.get(1);
      // @ts-expect-error: there is no such column
      towns.where({ peeple: 5 });
      // @ts-expect-error: it declares no search
      towns.search('a');`,
  });
  fs.copyFileSync(join(user, 'typed.mts'), join(user, 'typed.cts'));
  await tsc(user, 'typed.mts typed.cts --verbatimModuleSyntax false');
  expect(await succeed(user, 'node readme.mjs && node info.cjs')).toMatch(
    /code: '001'.*^3 \S+towns.sqlite$/ms,
  );
});
