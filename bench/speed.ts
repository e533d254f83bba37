// Measures each line beside its peer. Name sections to run only those: npm run bench -- calls startup
import fs from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openDatabase } from '@litesets/read';
import { buildSync } from 'esbuild';
import {
  datasetInfo,
  datasetPath,
  isKnownIrishSurname,
  openDataset,
  parseName,
  properCase,
} from 'irish-surnames';
import { type Line, line } from './line.ts';
import { lists } from './lists.ts';
import { median, nodeReport, npmSeconds, perCall, probe, ROOT } from './measure.ts';
import { nameCase, surnameFinders } from './peers.ts';
import { printTable } from './report.ts';
import { nameMaker } from './sample.ts';

const scratch = fs.mkdtempSync(join(tmpdir(), 'irish-surnames-bench-'));
const flat = (make: () => string, length: number): string[] =>
  JSON.parse(JSON.stringify(Array.from({ length }, make)));

function openQueryClose(surname: string): unknown {
  const database = openDatabase({ path: datasetPath });
  const row = database.prepare('SELECT 1 FROM irish_surnames WHERE surname = ?').get(surname.toUpperCase());
  database.close();
  return row;
}

function calls(): Line[] {
  const maker = nameMaker();
  const names = flat(maker.name, 100_000);
  const surnames = flat(maker.surname, 100_000);
  const capitals = names.map((name) => name.toUpperCase());
  const [ours = 0, ...peers] = perCall<string>(
    [names, (name) => parseName(name)],
    [names, surnameFinders['parse-full-name']],
    [names, surnameFinders.humanparser],
  );
  const [known = 0, reopening] = perCall(
    [surnames, isKnownIrishSurname],
    [surnames.slice(0, 1000), openQueryClose],
  );
  const [cased = 0, peerCased] = perCall([capitals, properCase], [capitals.slice(0, 500), nameCase]);
  return [
    line('`parseName`', 'µs', ours, 'parse-full-name', peers[0]),
    line('`parseName`', 'µs', ours, 'humanparser', peers[1]),
    line('`isKnownIrishSurname`', 'µs', known, 'open, query, close', reopening),
    line('`properCase`', 'µs', cased, '@foundernest/namecase', peerCased),
  ];
}

function modes(): Line[] {
  const keys = flat(nameMaker().surname, 1000).map((surname) => surname.toUpperCase());
  return (['handle', 'memory', 'per-query'] as const).map((mode) => {
    const dataset = openDataset({ mode });
    const [time = 0] = perCall([
      keys,
      (key) => dataset.value('SELECT 1 FROM irish_surnames WHERE surname = ?', key),
    ]);
    dataset.close();
    return line(`\`openDataset\` lookup, ${mode}`, 'µs', time);
  });
}

function startup(): Line[] {
  const json = join(scratch, 'dataset.json');
  const dataset = openDataset();
  fs.writeFileSync(
    json,
    JSON.stringify(
      Object.fromEntries(
        Object.keys(datasetInfo().tables).map((table) => [table, dataset.all(`SELECT * FROM ${table}`)]),
      ),
    ),
  );
  type Cost = Record<'milliseconds' | 'megabytes', number>;
  const runs = Array.from({ length: 21 }, () => [
    nodeReport<Cost>(probe('first-answer.cjs')),
    nodeReport<Cost>(probe('first-answer.cjs'), json),
  ]);
  const middle = (side: number, field: keyof Cost): number =>
    median(runs.map((pair) => pair[side]?.[field] as number));
  return [
    line(
      'import to first answer',
      'ms',
      middle(0, 'milliseconds'),
      'the same data as JSON',
      middle(1, 'milliseconds'),
    ),
    line(
      'its memory over bare Node',
      'MB',
      middle(0, 'megabytes'),
      'the same data as JSON',
      middle(1, 'megabytes'),
    ),
  ];
}

function index(): Line[] {
  type Cost = Record<'buildSeconds' | 'queryMicroseconds' | 'megabytes', number>;
  const [ours, peer] = ['ours', 'peer'].map((side) =>
    nodeReport<Cost>('--expose-gc', '--import', 'tsx', probe('name-index.ts'), side),
  ) as [Cost, Cost];
  return [
    line('index of a million names: build', 's', ours.buildSeconds, 'MiniSearch', peer.buildSeconds),
    line('its query', 'µs', ours.queryMicroseconds, 'MiniSearch', peer.queryMicroseconds),
    line('its memory', 'MB', ours.megabytes, 'MiniSearch', peer.megabytes),
  ];
}

function rebuild(): Line[] {
  const build = (...options: string[]): number => npmSeconds('run', 'build', '--', ...options);
  return [
    line('`npm run build`, uncached', 's', build('--force')),
    line('`npm run build`, cached', 's', median([build(), build(), build()])),
  ];
}

function size(): Line[] {
  const { outputFiles } = buildSync({
    stdin: { contents: "export * from 'irish-surnames/portable'", resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return [
    line(
      'portable entry, minified and gzipped',
      'kB',
      gzipSync(outputFiles[0]?.contents ?? '').length / 1000,
    ),
  ];
}

const sections: Record<string, () => Line[]> = {
  calls,
  modes,
  startup,
  index,
  lists: () => lists(scratch),
  rebuild,
  size,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  printTable(
    chosen.flatMap((name) => {
      const section = sections[name];
      if (!section)
        throw new Error(`There is no section "${name}". Choose from: ${Object.keys(sections).join(', ')}.`);
      return section();
    }),
  );
} finally {
  fs.rmSync(scratch, { recursive: true });
}
