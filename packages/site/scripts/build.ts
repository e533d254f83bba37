import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { noticesOf } from '../../../scripts/notices.ts';
import { readSections } from '../../irish-surnames/scripts/sections.ts';
import { commonestFirst } from './commonest.ts';
import { downloadsHtml } from './downloads.ts';

const home = resolve(import.meta.dirname, '..');
const dist = join(home, 'dist');
const artifacts = resolve(home, '../../artifacts/irish-surnames');
const bundled: string[] = [];

function bundle(entry: string, constants: Record<string, unknown> = {}): string {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: home,
    entryPoints: [join('src', entry)],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
  });
  for (const { inputs } of Object.values(metafile.outputs))
    bundled.push(...Object.keys(inputs).map((path) => resolve(home, path)));
  return outputFiles[0]?.text ?? '';
}

const source = (file: string): string => readFileSync(join(home, 'src', file), 'utf8');
const parts: Record<string, string> = {
  clean: source('list/clean.html'),
  picker: source('list/picker/picker.html'),
  pair: source('list/review/pair.html'),
  answers: source('list/review/answers.html'),
  downloads: downloadsHtml(JSON.parse(readFileSync(join(artifacts, 'datapackage.json'), 'utf8'))),
};

/** Puts a part in place of each `<!-- part -->`. One that is used twice is given a prefix for its ids: `<!-- part prefix -->`. */
const withParts = (html: string): string =>
  html.replace(/<!-- (\w+)(?: (\w+))? -->/g, (_, part, prefix) =>
    withParts((parts[part] as string).replaceAll('{id}', prefix)),
  );

const files = {
  'index.html': withParts(source('page.html')),
  'style.css': bundle('styles/index.css'),
  'main.js': bundle('main.ts', {
    GENERATED_SECTIONS: await readSections(join(artifacts, 'irish-surnames.sqlite')),
    GENERATED_SURNAMES: commonestFirst(),
    GENERATED_WORKER: bundle('worker/entry.ts'),
  }),
  'workbook.js': `globalThis.workbookCode = ${JSON.stringify(bundle('worker/workbook-entry.ts'))};\n`,
  'THIRD-PARTY-NOTICES.txt': noticesOf(bundled, 'Software bundled in this page'),
};

rmSync(dist, { recursive: true, force: true });
cpSync(artifacts, join(dist, 'data'), { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(join(dist, name), text);
