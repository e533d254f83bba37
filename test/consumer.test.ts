import fs from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import * as main from 'irish-surnames';
import * as lists from 'irish-surnames/lists';
import * as portable from 'irish-surnames/portable';
import { describe, expect, test } from 'vitest';
import { command, jsonLines, node, ROOT, tempFolder } from './support/index.ts';

const DIST = join(ROOT, 'packages/irish-surnames/dist');

function expectSameAnswers(stride) {
  const dataset = main.openDataset();
  const inputs = dataset
    .arrays(
      'SELECT surname FROM surnames UNION SELECT key FROM spellings UNION SELECT key FROM evidence UNION SELECT term FROM vocabulary',
    )
    .flat()
    .filter((_, position) => position % stride === 0);
  const answers = (entry, name) =>
    JSON.stringify([
      entry.lookup(name),
      entry.isLikelyIrishSurname(name),
      entry.irishForms(name),
      entry.queryKeys(name),
      entry.properCase(name),
      entry.parseName(`Ana ${name} Soto`),
    ]);
  expect(inputs.filter((name) => answers(main, name) !== answers(portable, name))).toEqual([]);
}

test('the portable entry gives the same answers over the whole dataset', { tags: 'slow' }, () =>
  expectSameAnswers(1),
);

test('the portable entry gives the same answers for a sample, and lacks only what needs SQLite', () => {
  expectSameAnswers(50);
  expect(Object.keys(main).filter((name) => !(name in portable))).toEqual([
    'datasetInfo',
    'datasetPath',
    'openDataset',
  ]);
});

test('the list functions are an entry of their own, in Node and in a browser, where it shares the data', async () => {
  const people = [{ name: "Sean O'Brien" }, { name: 'Ann Reid' }, { name: 'OBRIEN, SEAN' }];
  const use = `JSON.stringify(findDuplicates(${JSON.stringify(people)}))`;
  const expected = JSON.stringify(lists.findDuplicates(people));
  expect([expected.includes('OBRIEN'), expected.includes('Reid'), 'findDuplicates' in main]).toEqual([
    true,
    false,
    false,
  ]);
  const required = `const { findDuplicates } = require('irish-surnames/lists');`;
  expect((await node(['-p', required + use], { cwd: ROOT })).stdout).toBe(`${expected}\n`);

  const imported = `import { findDuplicates } from 'irish-surnames/lists'; import { parseName } from 'irish-surnames';`;
  const stdin = { contents: `${imported} globalThis.answer = parseName('a') && ${use}`, resolveDir: ROOT };
  const code = buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
  expect(runInNewContext(`${code}; answer`, { TextEncoder, TextDecoder })).toBe(expected);
  expect(code.split('"english-keys": ')).toHaveLength(2);
});

test('the import loads no parser and opens nothing', async () => {
  const loaded = fs
    .readFileSync(join(DIST, 'index.js'), 'utf8')
    .match(/^import .*|#region .*node_modules.*/gm);
  expect(loaded).toEqual([expect.stringContaining('./load-sections.cjs')]);
  const script =
    "const names = require('irish-surnames'); console.log('imported'); try { names.parseName('a b') } catch (error) { console.log(error.code) }";
  expect(
    (await node(['-e', script], { cwd: ROOT, env: { IRISH_SURNAMES_DATASET: 'nowhere.sqlite' } })).stdout,
  ).toBe('imported\nDATASET_MISSING\n');
});

const ASK = `console.log(names.parseName('Ann OGRADY').core, names.isKnownIrishSurname('OGRADY'));
  try { console.log(names.datasetInfo().name) } catch (error) { console.log(error.code, error.message) }`;

test('the portable copy is not read while the file answers', async () => {
  const script = `const names = require('irish-surnames'); ${ASK}; console.log(Object.keys(require.cache).join())`;
  const { stdout } = await node(['-e', script], { cwd: ROOT });
  expect(stdout).toMatch(/^GRADY true\nirish-surnames\n.*load-sections/);
  expect(stdout).not.toContain('dist/sections.cjs');
});

test.each([
  ['cjs', "import * as names from 'irish-surnames'"],
  ['esm', "import * as names from 'irish-surnames'"],
  ['esm', "const names = require('irish-surnames')"],
])('a server bundle in %s answers after `%s`, and SQL names the mend', async (format, load) => {
  const outfile = join(tempFolder(), format === 'esm' ? 'server.mjs' : 'server.cjs');
  const stdin = { contents: `${load}; ${ASK}`, resolveDir: ROOT };
  buildSync({ stdin, outfile, format, bundle: true, platform: 'node', logLevel: 'error' });
  const { stdout } = await node([outfile]);
  expect(stdout).toMatch(/^GRADY true\nDATASET_MISSING .*Mark irish-surnames as external/);
  expect(stdout).not.toMatch(/reinstall/i);
});

describe.skipIf(process.versions.napi >= 10)('on a Node without SQLite', () => {
  const VERSION_13 = {
    'node_modules/irish-surnames/node_modules/better-sqlite3/package.json': '{ "version": "13.0.0" }',
    'node_modules/irish-surnames/node_modules/better-sqlite3/index.js': 'process.abort()',
  };
  function project(files) {
    const cwd = tempFolder({ ...files, 'use.cjs': `const names = require('irish-surnames'); ${ASK}` });
    for (const part of ['package.json', 'dist'])
      fs.cpSync(join(DIST, '..', part), join(cwd, 'node_modules/irish-surnames', part), { recursive: true });
    return cwd;
  }
  const ask = (cwd, env) => node(['use.cjs'], { cwd, env: { NODE_PATH: '', ...env } });

  test('with no driver the names are answered, unless the user chose a file', async () => {
    const cwd = project({});
    expect((await ask(cwd)).stdout).toMatch(/^GRADY true\nDATASET_NO_DRIVER .*not installed.*sqlite3@12/);
    expect((await ask(cwd, { IRISH_SURNAMES_DATASET: main.datasetPath })).stderr).toContain(
      'DATASET_NO_DRIVER',
    );
  });

  test('version 13 is never loaded, and a version 12 that the user adds is found', async () => {
    const cwd = project(VERSION_13);
    expect((await ask(cwd)).stdout).toMatch(/^GRADY true\nDATASET_NO_DRIVER .*version 13 needs Node 22/);
    fs.symlinkSync(join(ROOT, 'node_modules/better-sqlite3'), join(cwd, 'node_modules/better-sqlite3'));
    expect((await ask(cwd)).stdout).toBe('GRADY true\nirish-surnames\n');
  });
});

test.each([
  [(bytes) => bytes.subarray(0, 50_000), /damaged: it is cut short/],
  [(bytes) => bytes.fill(0, 8192), /damaged/],
  [(bytes) => bytes.fill(2, 63, 64), /too new.*Upgrade/],
  [
    () => fs.readFileSync(join(ROOT, 'artifacts/sqlite-releases/sqlite-releases.sqlite')),
    /not the irish-surnames dataset/,
  ],
])('bad file %# is a clear error', async (spoil, message) => {
  const env = {
    IRISH_SURNAMES_DATASET: join(tempFolder({ file: spoil(fs.readFileSync(main.datasetPath)) }), 'file'),
  };
  expect(await command(['check', 'OGRADY'], { env })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test('many processes and threads read one file in a read-only folder, and write nothing beside it', {
  tags: 'slow',
}, async () => {
  const folder = tempFolder({ 'names.sqlite': fs.readFileSync(main.datasetPath) });
  fs.chmodSync(folder, 0o555);
  const { mtimeMs } = fs.statSync(folder);
  const work =
    "const names = require('irish-surnames'); console.log(names.lookup('OGRADY').surname, names.openDataset().value('SELECT 1'))";
  const script = `for (const _ of [1, 2]) new worker_threads.Worker(${JSON.stringify(work)}, { eval: true })`;
  const results = await Promise.all(
    Array.from({ length: 6 }, () =>
      node(['-e', script], { cwd: ROOT, env: { IRISH_SURNAMES_DATASET: join(folder, 'names.sqlite') } }),
    ),
  );
  expect(new Set(results.map(({ stdout, stderr }) => stdout + stderr))).toEqual(
    new Set(["O'Grady 1\nO'Grady 1\n"]),
  );
  expect(fs.statSync(folder).mtimeMs).toBe(mtimeMs);
  fs.chmodSync(folder, 0o755);
});

test('parse, check, sql and verify', async () => {
  expect(
    jsonLines((await command(['parse', '--json', 'Ó Sé Seán', '--order', 'surname-first'])).stdout),
  ).toMatchObject([{ given: 'Seán' }]);
  expect(await command(['check', 'OGRADY', 'Olson'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/known, as O'Grady.*\nOlson: not known/),
  });
  expect((await command(['sql', "SELECT 1 AS a, ? AS a, x'ff'", '=b'])).stdout).toBe(
    "a,a,x'ff'\n1,'=b,/w==\n",
  );
  expect(await command(['sql', 'DROP TABLE surnames'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/read-only/),
  });
  expect(JSON.parse((await command(['verify', '--json'])).stdout)).toEqual({
    ...main.datasetInfo(),
    checksummed: true,
  });
  expect((await command(['dupes', '--help'])).stdout).toMatch(/Examples:.*Exit codes:/s);
  expect(fs.statSync(main.datasetPath).size).toBeLessThanOrEqual(5_000_000);
});
