import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { artifactFile, verifyArtifact } from '@litesets/emit';
import { replaceDirectory, replaceFile, sha256 } from '@litesets/files';
import type { DatasetInfo } from '@litesets/read';
import { CHECKSUMS_FILE } from '@litesets/read/verify';
import { NO_LICENCE } from '@litesets/scrape';
import type { Located } from '../project.ts';
import { readContents } from './contents.ts';
import { MAX_EMBEDDED_BYTES, type RowType, rowTypesOf, type TableExport, tableExportsOf } from './exports.ts';
import { type About, readme } from './readme.ts';
import { cjsEntry, declareRowType, declareTables, esmEntry, jsonTwin } from './table-code.ts';

type Files = Record<string, string | Buffer>;

const TWINS = 'dist/json';

function readOwnFile(path: string): string {
  const file = join(dirname(createRequire(import.meta.url).resolve('litesets/package.json')), path);
  if (!fs.existsSync(file)) throw new Error(`${file} is missing. Run \`npm run build\` in this checkout.`);
  return fs.readFileSync(file, 'utf8');
}

/** npm takes an SPDX expression, or these two phrases. */
function npmLicence(licence: string): string {
  if (licence === NO_LICENCE) return 'UNLICENSED';
  return /^\(?[\w.+-]+(?: (?:AND|OR|WITH) [\w.+-]+)*\)?$/.test(licence)
    ? licence
    : 'SEE LICENSE IN ATTRIBUTION.md';
}

function driverFields({ isDriverPeer }: About): object {
  if (!isDriverPeer)
    return { optionalDependencies: JSON.parse(readOwnFile('package.json')).optionalDependencies };
  return {
    // With a narrower range, npm would refuse the package to a project that has another version for its own use.
    peerDependencies: { 'better-sqlite3': '*' },
    peerDependenciesMeta: { 'better-sqlite3': { optional: true } },
  };
}

function manifest(about: About, info: DatasetInfo, tables: TableExport[]): object {
  const entry = (types: string, code: string): object => ({
    types: `./dist/${types}`,
    default: `./dist/${code}`,
  });
  return {
    name: about.name,
    version: `${info.formatVersion}.0.${info.version}`,
    description: about.title,
    license: npmLicence(about.licence),
    type: 'module',
    sideEffects: false,
    main: './dist/index.cjs',
    types: './dist/index.d.cts',
    exports: {
      '.': { import: entry('index.d.ts', 'index.js'), require: entry('index.d.cts', 'index.cjs') },
      [`./${about.file}`]: `./dist/${about.file}`,
      ...Object.fromEntries(tables.map(({ jsonFile }) => [`./${jsonFile}`, `./${TWINS}/${jsonFile}`])),
      './package.json': './package.json',
    },
    files: ['dist', 'ATTRIBUTION.md', 'THIRD-PARTY-NOTICES.md'],
    engines: { node: '>=20.16' },
    ...driverFields(about),
    carriedDataset: { name: info.name, contentHash: info.contentHash },
  };
}

function codeFiles(about: About, info: DatasetInfo, rowTypes: RowType[], tables: TableExport[]): Files {
  const facts = { packageName: about.name, file: about.file, formatVersion: info.formatVersion };
  const carried = `const CARRIED = ${JSON.stringify(facts)};`;
  const types = [
    readOwnFile('dist/reader.d.ts'),
    ...rowTypes.map(declareRowType),
    declareTables(tables),
  ].join('\n');
  return {
    'dist/index.js': esmEntry(readOwnFile('dist/tables.iife.js'), tables),
    'dist/index.cjs': cjsEntry(readOwnFile('dist/tables.iife.js'), tables),
    'dist/reader.js': [carried, readOwnFile('dist/reader.js')].join('\n'),
    'dist/reader.cjs': ["'use strict';", carried, readOwnFile('dist/reader.cjs')].join('\n'),
    'dist/index.d.ts': types,
    'dist/index.d.cts': types,
  };
}

function warnOfLimits(name: string, { licence }: About, tables: TableExport[]): void {
  if (licence === NO_LICENCE)
    console.warn(
      `warning: ${name} states no licence. Make sure that you may share it before you publish it.`,
    );
  for (const table of tables.filter(({ embedded }) => !embedded))
    console.warn(
      `warning: the table ${table.name} is larger than ${MAX_EMBEDDED_BYTES / 1e6} MB, so its export reads the SQLite file. It will not work in a browser or a bundle.`,
    );
}

function packageFiles(
  { name, pipeline }: Located,
  artifacts: string,
): { files: Files; tables: TableExport[] } {
  const info = verifyArtifact(artifacts, name);
  const { title, licenses } = JSON.parse(fs.readFileSync(join(artifacts, 'datapackage.json'), 'utf8'));
  const about: About = {
    name: pipeline.npmName ?? name,
    title,
    licence: licenses[0].name,
    file: `${name}.sqlite`,
    isDriverPeer: pipeline.npmDriver === 'peer',
  };
  const database = fs.readFileSync(artifactFile(artifacts, name));
  const rowTypes = rowTypesOf(readContents(artifactFile(artifacts, name)));
  const tables = tableExportsOf(rowTypes);
  warnOfLimits(name, about, tables);
  const files = {
    // First, because it marks the folder as this command's own.
    'package.json': `${JSON.stringify(manifest(about, info, tables), null, 2)}\n`,
    'README.md': readme(about, rowTypes, tables),
    'ATTRIBUTION.md': fs.readFileSync(join(artifacts, 'ATTRIBUTION.md')),
    'THIRD-PARTY-NOTICES.md': `# The reader in dist/, from litesets\n\n${readOwnFile('LICENSE')}`,
    [`dist/${about.file}`]: database,
    [`dist/${CHECKSUMS_FILE}`]: `${sha256(database)}  ${about.file}\n`,
    ...codeFiles(about, info, rowTypes, tables),
  };
  return { files, tables };
}

export function isPackageOf(name: string, folder: string): boolean {
  try {
    return JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8')).carriedDataset.name === name;
  } catch {
    return false;
  }
}

/** Writes the package that carries the files in `artifacts`. What a user adds beside dist/ stays. */
export async function writePackage(located: Located, artifacts: string, folder: string): Promise<void> {
  const isEmpty =
    !fs.existsSync(folder) || (fs.statSync(folder).isDirectory() && fs.readdirSync(folder).length === 0);
  if (!isEmpty && !isPackageOf(located.name, folder))
    throw new Error(
      `${folder} holds something other than this package. Name a new or empty folder with --out.`,
    );
  const { files, tables } = packageFiles(located, artifacts);
  // The nightly run refuses uncommitted files, and a committed copy would go stale.
  if (isEmpty) files['.gitignore'] = '*\n';
  for (const [file, content] of Object.entries(files))
    await replaceFile(join(folder, file), (path) => fs.writeFileSync(path, content));
  // Each as a whole, so that the rows of a table that was dropped are not published.
  replaceDirectory(join(folder, TWINS), (staging) => {
    for (const table of tables) fs.writeFileSync(join(staging, table.jsonFile), jsonTwin(table));
  });
  replaceDirectory(join(folder, 'dist/cells'), (staging) => {
    for (const { jsonFile, embedded } of tables)
      if (embedded) fs.writeFileSync(join(staging, jsonFile), embedded);
  });
}
