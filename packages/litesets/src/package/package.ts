import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { artifactFile, verifyArtifact } from '@litesets/emit';
import { replaceFile, sha256 } from '@litesets/files';
import type { DatasetInfo } from '@litesets/read';
import { CHECKSUMS_FILE } from '@litesets/read/verify';
import { NO_LICENCE } from '@litesets/scrape';
import type { Located } from '../project.ts';
import { readme } from './readme.ts';
import { declareRowType, rowTypesOf } from './row-types.ts';

type Files = Record<string, string | Buffer>;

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

function manifest(about: { name: string; title: string; licence: string }, info: DatasetInfo): object {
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
      './package.json': './package.json',
    },
    files: ['dist', 'ATTRIBUTION.md', 'THIRD-PARTY-NOTICES.md'],
    engines: { node: '>=20.16' },
    optionalDependencies: JSON.parse(readOwnFile('package.json')).optionalDependencies,
    carriedDataset: { name: info.name, contentHash: info.contentHash },
  };
}

function packageFiles({ name, pipeline }: Located, artifacts: string): Files {
  const info = verifyArtifact(artifacts, name);
  const { title, licenses } = JSON.parse(fs.readFileSync(join(artifacts, 'datapackage.json'), 'utf8'));
  const about = { name: pipeline.npmName ?? name, title, licence: licenses[0].name };
  if (about.licence === NO_LICENCE)
    console.warn(
      `warning: ${name} states no licence. Make sure that you may share it before you publish it.`,
    );
  const file = `${name}.sqlite`;
  const database = fs.readFileSync(artifactFile(artifacts, name));
  const rowTypes = rowTypesOf(artifactFile(artifacts, name));
  const carried = `const CARRIED = ${JSON.stringify({ file, formatVersion: info.formatVersion })};\n`;
  const types = [readOwnFile('dist/reader.d.ts'), ...rowTypes.map(declareRowType)].join('\n');
  return {
    // First, because it marks the folder as this command's own.
    'package.json': `${JSON.stringify(manifest(about, info), null, 2)}\n`,
    'README.md': readme(about, rowTypes),
    'ATTRIBUTION.md': fs.readFileSync(join(artifacts, 'ATTRIBUTION.md')),
    'THIRD-PARTY-NOTICES.md': `# The reader in dist/, from litesets\n\n${readOwnFile('LICENSE')}`,
    [`dist/${file}`]: database,
    [`dist/${CHECKSUMS_FILE}`]: `${sha256(database)}  ${file}\n`,
    'dist/index.js': carried + readOwnFile('dist/reader.js'),
    'dist/index.cjs': `'use strict';\n${carried}${readOwnFile('dist/reader.cjs')}`,
    'dist/index.d.ts': types,
    'dist/index.d.cts': types,
  };
}

export function isPackageOf(name: string, folder: string): boolean {
  try {
    return JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8')).carriedDataset.name === name;
  } catch {
    return false;
  }
}

/** Writes the package that carries the files in `artifacts`. It removes nothing, so what a user adds stays. */
export async function writePackage(located: Located, artifacts: string, folder: string): Promise<void> {
  const isEmpty =
    !fs.existsSync(folder) || (fs.statSync(folder).isDirectory() && fs.readdirSync(folder).length === 0);
  if (!isEmpty && !isPackageOf(located.name, folder))
    throw new Error(
      `${folder} holds something other than this package. Name a new or empty folder with --out.`,
    );
  const files = packageFiles(located, artifacts);
  // The nightly run refuses uncommitted files, and a committed copy would go stale.
  if (isEmpty) files['.gitignore'] = '*\n';
  for (const [file, content] of Object.entries(files))
    await replaceFile(join(folder, file), (path) => fs.writeFileSync(path, content));
}
