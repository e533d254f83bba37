import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'tsdown';
import { bundlingOf } from '../../../scripts/bundling.ts';
import { noticesOf } from '../../../scripts/notices.ts';

const home = resolve(import.meta.dirname, '..');
const dist = join(home, 'dist');

const common = bundlingOf(home);

rmSync(dist, { recursive: true, force: true });

// The dependencies stay outside: two load files beside them, and boolbase ships no licence text to pass on.
const [toolchain] = await build({
  ...common,
  entry: ['src/index.ts', 'src/cli.ts'],
  outputOptions: { chunkFileNames: 'chunks/[name].js' },
});
await build({
  ...common,
  entry: 'src/index.ts',
  dts: { oxc: true, emitDtsOnly: true },
  // No exported type uses theirs, and undici's would stay behind and need @types/node.
  deps: { ...common.deps, neverBundle: ['undici', '@litesets/tables'] },
  treeshake: { moduleSideEffects: false },
});
// Every Node that litesets runs on can require an ES module, so one copy serves both.
writeFileSync(join(dist, 'index.cjs'), "module.exports = require('./index.js');\n");
copyFileSync(join(dist, 'index.d.ts'), join(dist, 'index.d.cts'));

// What `litesets package` puts beside a dataset.
const reader = { ...common, entry: 'src/package/runtime/reader.ts' };
await build({ ...reader, format: ['esm', 'cjs'] });
await build({ ...reader, dts: { oxc: true, emitDtsOnly: true } });
await build({ ...common, entry: 'src/package/runtime/tables.ts', format: 'iife', globalName: '$tables' });

writeFileSync(
  join(dist, 'THIRD-PARTY-NOTICES.md'),
  noticesOf(
    toolchain?.chunks.flatMap((chunk) => ('moduleIds' in chunk ? chunk.moduleIds : [])) ?? [],
    'Software bundled in litesets',
  ),
);
