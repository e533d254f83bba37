// What `litesets package` writes, as a program sees it. The shipping tests install it, and check its types.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { emitArtifact } from '@litesets/emit';
import { buildSync } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { writePackage } from '../packages/litesets/src/package/write-package.ts';
import { node, ROOT, tempFolder, writeFiles } from './support/index.ts';

const text = { type: 'text', description: '' };
const table = (more) => ({ description: '', columns: { code: text, name: text }, key: ['code'], ...more });
const ODD = "it's \\ </script> \u2028";
const ROWS = {
  sea_ports: [
    { code: 'BY', name: 'Byre Harbour' },
    { code: 'OD', name: ODD },
  ],
  class: [{ code: 'A', name: 'never-bundled' }],
  package: [],
  open_dataset: [],
  huge: [{ code: 'H', name: 'x '.repeat(2_600_000) }],
};

const cwd = tempFolder({ 'package.json': '{}' });
const folder = join(cwd, 'node_modules/ports');
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});

async function write(rows, pipeline, out) {
  const tables = Object.fromEntries(Object.keys(rows).map((name) => [name, table({ csv: false })]));
  tables.sea_ports = table({ search: ['name'] });
  const schema = { name: 'ports', title: 'Ports', licence: 'CC0-1.0', formatVersion: 1, tables };
  const artifacts = join(tempFolder(), 'ports');
  emitArtifact(artifacts, { schema, version: 1, rows, rejects: [], sources: [] });
  await writePackage({ name: 'ports', pipeline }, artifacts, out);
  return JSON.parse(fs.readFileSync(join(out, 'package.json'), 'utf8'));
}

const manifest = await write(ROWS, { npmDriver: 'peer' }, folder);
fs.symlinkSync(join(ROOT, 'node_modules/better-sqlite3'), join(cwd, 'node_modules/better-sqlite3'));
const load = createRequire(join(cwd, 'package.json'));
const bundle = (contents, options) =>
  buildSync({ stdin: { contents, resolveDir: cwd }, bundle: true, write: false, ...options }).outputFiles[0]
    .text;

test('each table is an export, whatever its name, beside the reader', () => {
  const ports = load('ports');
  expect(Object.keys(ports).sort().join(' ')).toBe(
    'DatasetError class datasetInfo datasetPath huge openDataset openDataset_ package seaPorts',
  );
  expect(ports.seaPorts.all()).toEqual(ROWS.sea_ports);
  expect([ports.class.search, ports.package.all()]).toEqual([undefined, []]);
  expect(ports.datasetInfo().tables.sea_ports).toBe(2);
});

test('the SQLite file and the JSON twins are imported by path', () => {
  expect(load.resolve('ports/ports.sqlite')).toBe(load('ports').datasetPath);
  expect(load('ports/sea_ports.json')).toEqual(ROWS.sea_ports);
  expect([load('ports/package_.json'), load('ports/package.json').name]).toEqual([[], 'ports']);
});

test("the README's examples run, and a table past the limit is read from the file", async () => {
  const examples = [...fs.readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/```js\n(.*?)```/gs)];
  const large = "import { huge } from 'ports'; console.log(huge.get('H').name.length);";
  writeFiles(cwd, { 'use.mjs': examples.map((match) => match[1]).join('') + large });
  expect((await node(['use.mjs'], { cwd })).stdout).toMatch(/never-bundled.*^5200000$/ms);
  expect(warn.mock.calls.join()).toMatch(/huge is larger than 5 MB/);
  expect(fs.statSync(join(folder, 'dist/index.js')).size).toBeLessThan(50_000);
});

test('a bundle needs nothing of Node, and leaves out the other tables and the reader', () => {
  const use = "globalThis.answer = [seaPorts.get('OD').name, seaPorts.search('HARBOUR')[0].code]";
  const imported = bundle(`import { seaPorts } from 'ports'; ${use}`);
  expect(imported).not.toMatch(/never-bundled|better-sqlite3/);
  for (const code of [imported, bundle(`const { seaPorts } = require('ports'); ${use}`)])
    expect(runInNewContext(`${code}; answer`)).toEqual([ODD, 'BY']);
});

test('in a browser or a server bundle, what needs SQLite names the cause and the mend', async () => {
  const use = "import { huge } from 'ports'; huge.all()";
  expect(() => runInNewContext(bundle(use))).toThrow('This runtime cannot open a SQLite file');
  const server = writeFiles(tempFolder(), { 'server.cjs': bundle(use, { platform: 'node' }) });
  expect((await node(['server.cjs'], { cwd: server })).stderr).toContain('Mark ports as external');
});

test('the driver is a peer only where the pipeline says so, and a dropped table leaves no file', async () => {
  expect(manifest).toMatchObject({ peerDependenciesMeta: { 'better-sqlite3': { optional: true } } });
  expect([manifest.dependencies, manifest.optionalDependencies, manifest.scripts].filter(Boolean)).toEqual(
    [],
  );
  const earlier = await write({ sea_ports: ROWS.sea_ports }, {}, folder);
  expect([Object.keys(earlier.optionalDependencies), earlier.peerDependencies]).toEqual([
    ['better-sqlite3'],
    undefined,
  ]);
  for (const part of ['json', 'cells'])
    expect(fs.readdirSync(join(folder, 'dist', part))).toEqual(['sea_ports.json']);
});
