import fs from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { copyOfProject, node, ROOT, run, tempFolder } from '../support/index.ts';
import { installRuntimes, pack, succeed } from '../support/stranger.ts';

const tool = (name) => join(ROOT, 'node_modules/.bin', name);
const USE = `const dataset = names.openDataset({ mode: 'memory' });
console.log(names.isKnownIrishSurname('OGRADY'), names.parseName('Ann O Rourke').core, portable.properCase('MCGLYNN'),
  dataset.value('SELECT attested FROM surnames WHERE surname = ?1', "O'Grady"), names.datasetInfo().name);`;
const TYPED = `import { createNameIndex, matchNames, parseName, type ParsedName, searchKeys } from 'irish-surnames';
import { findDuplicates } from 'irish-surnames/lists';
import { sortKey } from 'irish-surnames/portable';
const parsed: ParsedName = parseName('Ann Reid');
// @ts-expect-error: a key is a string
export const key: number = sortKey(parsed);
export const groups: unknown[] = findDuplicates([{ name: 'Ann Reid' }]).groups;
// Without the fuzzy option, no fuzzy outcome is among the types.
type Strict = 'exact' | 'spelling' | 'gendered' | 'particle' | 'translation' | 'initials' | 'different';
export const outcome: Strict = matchNames('a', 'b').outcome;
export const found: Strict[] = createNameIndex(['a']).search('a', { limit: 1 }).map((hit) => hit.outcome);
export const keys: string[][] = ['a'].map(searchKeys);
export const score: number = matchNames('a', 'b', { fuzzy: true }).score;`;
const PROJECT = {
  'package.json': '{}',
  'use.mjs': `import * as names from 'irish-surnames'; import * as portable from 'irish-surnames/portable'; ${USE}`,
  'use.cjs': `const names = require('irish-surnames'); const portable = require('irish-surnames/portable'); ${USE}`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
  'web.js': "import { parseName } from 'irish-surnames'; globalThis.answer = parseName('Ann OGRADY').core;",
};
const ANSWER = { code: 0, stdout: 'true Rourke McGlynn true irish-surnames\n', stderr: '' };

const runtimes = {};
for (const spec of ['node@22', 'node@24', 'bun', 'deno'])
  runtimes[spec] = join(await installRuntimes(spec), spec.split('@')[0]);
const oldBun = join(await installRuntimes('bun@1.3'), 'bun');

const tarball = await pack('irish-surnames');

test('the tarball is small and well formed', async () => {
  expect(fs.statSync(tarball).size).toBeLessThanOrEqual(4_000_000);
  await succeed(tool('publint'), ['run', tarball, '--strict'], ROOT);
  await succeed(tool('attw'), [tarball], ROOT);
});

describe.each([
  ['the tarball', () => tarball],
  ['a git URL', () => `git+file://${copyOfProject()}`],
])('installed from %s', async (_, source) => {
  const cwd = tempFolder(PROJECT);
  await succeed('npm', ['install', '--omit=optional', source()], cwd);
  const bin = fs.realpathSync(join(cwd, 'node_modules/.bin/irish-surnames'));

  test.each(Object.keys(runtimes))('runs on %s with no driver installed and no warning', async (spec) => {
    const flags = spec === 'deno' ? ['run', '--allow-read', '--allow-env'] : [];
    for (const file of ['use.mjs', 'use.cjs'])
      expect(await succeed(runtimes[spec], [...flags, file], cwd)).toEqual(ANSWER);
    const input = Buffer.from('name\nSeán O\x92Shea\n', 'latin1');
    const { stdout, stderr } = await run(runtimes[spec], [...flags, bin, 'annotate', '--json'], {
      cwd,
      input,
    });
    expect(JSON.parse(stdout).properCase).toBe("Seán O'Shea");
    expect(stderr).toMatch(/^The file .* windows-1252.*\nNames are read from "name".*\n$/);
    expect((await succeed(runtimes[spec], [...flags, bin, 'verify'], cwd)).stdout).toContain(
      'matches SHA256SUMS',
    );
  });

  test('runs on this Node, which says so if it needs the driver', async () => {
    if (!process.getBuiltinModule('node:sqlite'))
      expect((await node(['use.cjs'], { cwd })).stderr).toMatch(/npm install better-sqlite3@12/);
    // The copy that is compiled already, to spare minutes.
    fs.rmSync(join(cwd, 'node_modules/better-sqlite3'), { recursive: true, force: true });
    fs.symlinkSync(join(ROOT, 'node_modules/better-sqlite3'), join(cwd, 'node_modules/better-sqlite3'));
    for (const file of ['use.mjs', 'use.cjs']) expect(await node([file], { cwd })).toEqual(ANSWER);
  });

  test('on Bun 1.3, which has no SQLite that it can use, the names are answered', async () => {
    const script = `const names = require('irish-surnames'); console.log(names.parseName('Ann OGRADY').core);
      try { names.openDataset() } catch (error) { console.log(error.message) }`;
    const { stdout } = await succeed(oldBun, ['-e', script], cwd);
    expect(stdout).toMatch(/^GRADY\nBun 1\.3\S+ has no node:sqlite.*bun upgrade/);
  });

  test('has types for ESM and CJS', () =>
    succeed(tool('tsc'), ['--noEmit', '--strict', '--module', 'nodenext', 'typed.mts', 'typed.cts'], cwd));

  test('bundlers and edge runtimes get the portable entry, which needs nothing of Node', async () => {
    const entry = join(cwd, 'web.js');
    const esbuild = (options) =>
      buildSync({
        entryPoints: [entry],
        bundle: true,
        minify: true,
        write: false,
        format: 'iife',
        ...options,
      }).outputFiles[0].text;
    const vite = await build({
      root: cwd,
      configFile: false,
      logLevel: 'error',
      build: { write: false, rolldownOptions: { input: entry } },
    });
    for (const code of [
      esbuild({}),
      esbuild({ platform: 'neutral', conditions: ['workerd'] }),
      vite.output[0].code,
    ]) {
      expect(runInNewContext(`${code};answer`)).toBe('GRADY');
    }
  });
});

test.each(['node@22', 'node@24'])(
  'the query surface and the SQL examples work on node:sqlite in %s',
  async (spec) => {
    const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs');
    const { stdout } = await succeed(
      runtimes[spec],
      [
        vitest,
        'run',
        '--project',
        'unit',
        '--project',
        'offline',
        'read/src/dataset',
        'test/docs',
        '--testNamePattern',
        '^(?!.*(commands|README|dataset.md|operations))',
      ],
      ROOT,
    );
    expect(stdout).toMatch(/Test Files +2 passed/);
  },
);
