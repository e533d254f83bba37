import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CHECKSUMS_FILE, verifyChecksums } from '@litesets/read/verify';
import { build } from 'tsdown';
import { bundlingOf } from '../../../scripts/bundling.ts';
import { noticesOf } from '../../../scripts/notices.ts';
import { readSections } from './sections.ts';

const home = resolve(import.meta.dirname, '..');
const dist = join(home, 'dist');
const artifacts = resolve(home, '../../artifacts/irish-surnames');
const DATABASE = 'irish-surnames.sqlite';
const CARRIED = [DATABASE, 'ATTRIBUTION.md'];

const NODE_ENTRIES = ['src/index.ts', 'src/lists.ts'];
const PORTABLE_ENTRIES = { portable: 'src/portable.ts', 'lists-portable': 'src/lists.ts' };

const settings = bundlingOf(home);
const common = { ...settings, deps: { ...settings.deps, neverBundle: [/sections\.cjs$/] } };

verifyChecksums(artifacts);
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);

const sections = JSON.stringify(await readSections(join(artifacts, DATABASE)));
writeFileSync(join(dist, 'sections.cjs'), `module.exports = ${sections};\n`);
copyFileSync(join(home, 'src/load-sections.cjs'), join(dist, 'load-sections.cjs'));

// One build for each, so that an entry is one file to load.
for (const entry of NODE_ENTRIES) await build({ ...common, entry, format: ['esm', 'cjs'] });
// One build for all, so that a bundle of several entries holds the data once.
for (const [format, data] of [
  ['esm', sections],
  ['cjs', "require('./sections.cjs')"],
] as const) {
  await build({
    ...common,
    entry: PORTABLE_ENTRIES,
    format,
    platform: 'neutral',
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
    alias: { './dataset.ts': join(home, 'src/portable-lexicon.ts') },
    define: { GENERATED_SECTIONS: data },
    outputOptions: { chunkFileNames: `portable-shared.${format === 'esm' ? 'js' : 'cjs'}` },
  });
}
const [command] = await build({
  ...common,
  entry: 'src/cli.ts',
  outputOptions: { chunkFileNames: 'cli-[name].js' },
});

// Making declarations is the slowest step, so it runs once: the CJS ones are the same text.
await build({
  ...common,
  entry: [...NODE_ENTRIES, 'src/portable.ts'],
  dts: { oxc: true, emitDtsOnly: true },
});
copyFileSync(join(dist, 'lists.d.ts'), join(dist, 'lists-portable.d.ts'));
for (const file of readdirSync(dist).filter((name) => name.endsWith('.d.ts'))) {
  const declarations = readFileSync(join(dist, file), 'utf8').replace(/(from "\.\/[\w-]+)\.js"/g, '$1.cjs"');
  writeFileSync(join(dist, file.replace(/ts$/, 'cts')), declarations);
}

for (const file of CARRIED) copyFileSync(join(artifacts, file), join(dist, file));
const checksums = readFileSync(join(artifacts, CHECKSUMS_FILE), 'utf8').split('\n');
writeFileSync(
  join(dist, CHECKSUMS_FILE),
  `${checksums.filter((line) => CARRIED.includes(line.slice(66))).join('\n')}\n`,
);
writeFileSync(
  join(dist, 'THIRD-PARTY-NOTICES.md'),
  noticesOf(
    command?.chunks.flatMap((chunk) => ('moduleIds' in chunk ? chunk.moduleIds : [])) ?? [],
    'Software bundled in irish-surnames',
  ),
);
