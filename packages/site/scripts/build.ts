import { copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { openDataset, sortNames } from 'irish-surnames';
import { downloadsHtml } from './downloads.ts';

const home = resolve(import.meta.dirname, '..');
const dist = join(home, 'dist');
const artifacts = resolve(home, '../../artifacts/irish-surnames');

const dataset = openDataset();
const surnames = sortNames(dataset.all<{ surname: string }>('SELECT surname FROM surnames')).map(
  ({ surname }) => surname,
);
dataset.close();

rmSync(dist, { recursive: true, force: true });
cpSync(artifacts, join(dist, 'data'), { recursive: true });
copyFileSync(join(home, 'src/style.css'), join(dist, 'style.css'));
buildSync({
  entryPoints: [join(home, 'src/main.ts')],
  outfile: join(dist, 'main.js'),
  bundle: true,
  minify: true,
  define: { GENERATED_SURNAMES: JSON.stringify(surnames) },
});
const downloads = downloadsHtml(JSON.parse(readFileSync(join(artifacts, 'datapackage.json'), 'utf8')));
writeFileSync(
  join(dist, 'index.html'),
  readFileSync(join(home, 'src/page.html'), 'utf8').replace('<!-- downloads -->', () => downloads),
);
