import fs from 'node:fs';
import { join } from 'node:path';
import * as main from 'irish-surnames';
import * as portable from 'irish-surnames/portable';
import { expect, test } from 'vitest';
import { command, jsonLines, node, ROOT, tempFolder } from './support/index.ts';

const DIST = join(ROOT, 'packages/irish-surnames/dist');

test('the portable entry gives the same answers over the whole dataset', () => {
  const dataset = main.openDataset();
  const inputs = dataset
    .arrays(
      'SELECT surname FROM surnames UNION SELECT key FROM spellings UNION SELECT key FROM evidence UNION SELECT term FROM vocabulary',
    )
    .flat();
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
  expect(Object.keys(main).filter((name) => !(name in portable))).toEqual([
    'datasetInfo',
    'datasetPath',
    'openDataset',
  ]);
});

test('the import loads no parser and opens nothing', async () => {
  expect(fs.readFileSync(join(DIST, 'index.js'), 'utf8')).not.toMatch(/^import |node_modules/m);
  const script =
    "const names = require('irish-surnames'); console.log('imported'); try { names.parseName('a b') } catch (error) { console.log(error.code) }";
  expect(
    (await node(['-e', script], { cwd: ROOT, env: { IRISH_SURNAMES_DATASET: 'nowhere.sqlite' } })).stdout,
  ).toBe('imported\nDATASET_MISSING\n');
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

test('many processes and threads read one file in a read-only folder, and write nothing beside it', async () => {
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
  expect(fs.statSync(main.datasetPath).size).toBeLessThanOrEqual(3_000_000);
});
