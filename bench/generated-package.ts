// Packages mime-db's own data with litesets, and measures the result beside mime-db. Build first.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { type Line, line } from './line.ts';
import { median, nodeReport, ROOT } from './measure.ts';
import { printTable } from './report.ts';

const RUNS = 41;
const PEER = join(ROOT, 'node_modules/mime-db');
const project = fs.mkdtempSync(join(tmpdir(), 'litesets-bench-'));

/** Each is an expression that gives the extensions of JSON, ours first. */
const LOOKUPS = {
  require: [
    "require('mime-types-data').mimeTypesData.get('application/json').extensions",
    "require('mime-db')['application/json'].extensions",
  ],
  import: [
    "(await import('mime-types-data')).mimeTypesData.get('application/json').extensions",
    "(await import('mime-db')).default['application/json'].extensions",
  ],
};
const BROWSER_ENTRIES = [
  "import { mimeTypesData } from 'mime-types-data'; console.log(mimeTypesData.get(location.hash));",
  "import types from 'mime-db'; console.log(types[location.hash]);",
];

function installBoth(): void {
  fs.writeFileSync(
    join(project, 'package.json'),
    '{ "type": "module", "devDependencies": { "litesets": "*" } }',
  );
  fs.cpSync(PEER, join(project, 'node_modules/mime-db'), { recursive: true });
  fs.symlinkSync(join(ROOT, 'packages/litesets'), join(project, 'node_modules/litesets'));
  const litesets = (...options: string[]): unknown =>
    execFileSync(process.execPath, [join(ROOT, 'packages/litesets/bin/litesets.js'), ...options], {
      cwd: project,
    });
  litesets('init', 'mime-types-data', '--from', join(PEER, 'db.json'), '--licence', 'MIT');
  litesets('build');
  litesets('package', 'mime-types-data', '--out', 'node_modules/mime-types-data');
}

/** Node loads its resolver for `exports` once, for the first package that has them. `isWarm` lets another pay. */
function firstLookup(how: keyof typeof LOOKUPS, isWarm = false): Line {
  const probes = LOOKUPS[how].map((lookup, side) => {
    const file = join(project, `probe-${side}.${how === 'import' ? 'mjs' : 'cjs'}`);
    fs.writeFileSync(
      file,
      `${isWarm ? "require.resolve('litesets');" : ''}
      const start = process.hrtime.bigint();
      const extensions = ${lookup};
      const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
      if (extensions[0] !== 'json') throw new Error('The answer is wrong.');
      console.log(milliseconds);`,
    );
    return file;
  });
  // They take turns, so a busy moment hits them alike.
  const runs = Array.from({ length: RUNS }, () => probes.map((probe) => nodeReport<number>(probe)));
  const [ours = 0, peer] = probes.map((_, side) => median(runs.map((pair) => pair[side] as number)));
  return line(
    `\`${how}\` and first lookup${isWarm ? ', after another package' : ''}`,
    'ms',
    ours,
    'mime-db',
    peer,
  );
}

function bundleSizes(): Line[] {
  const [ours = '', peer = ''] = BROWSER_ENTRIES.map(
    (contents) =>
      buildSync({ stdin: { contents, resolveDir: project }, bundle: true, minify: true, write: false })
        .outputFiles[0]?.text,
  );
  const compare = (title: string, bytes: (code: string) => number): Line =>
    line(title, 'kB', bytes(ours) / 1000, 'mime-db', bytes(peer) / 1000);
  return [
    compare('browser bundle, minified', (code) => Buffer.byteLength(code)),
    compare('browser bundle, minified and gzipped', (code) => gzipSync(code).length),
  ];
}

try {
  installBoth();
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  printTable([firstLookup('import'), firstLookup('require'), firstLookup('require', true), ...bundleSizes()]);
} finally {
  fs.rmSync(project, { recursive: true });
}
