// Runs the pipeline and the commands at one size and at ten times that, to show how time and memory grow.
// Give the smaller size, and names to run only those: npm run bench:scale -- 100000 build dupes
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { emitTo } from '../packages/litesets/src/commands/emit.ts';
import { normalize } from '../packages/litesets/src/commands/normalize.ts';
import type { Pipeline, Source } from '../packages/litesets/src/pipeline.ts';
import { placesOf } from '../packages/litesets/src/project.ts';
import pipeline from '../pipelines/irish-surnames/src/pipeline.ts';
import { curated } from '../pipelines/irish-surnames/src/sources.ts';
import type { Line } from './line.ts';
import { COMMAND, nodeCost, ROOT } from './measure.ts';
import { printTable } from './report.ts';
import { writeMembers } from './sample.ts';

const [size = '1000000', ...chosen] = process.argv.slice(2);
const rows = Number(size);
const isChosen = (name = ''): boolean => chosen.length === 0 || chosen.includes(name);
const scratch = fs.mkdtempSync(join(tmpdir(), 'irish-surnames-scale-'));

/** Another name of the same shape: each name in the row gets an ending. */
function vary(row: unknown, ending: string): unknown {
  if (typeof row === 'string') return row.replace(/(?<=\p{L})(?=$|\|)/gu, ending);
  return Object.fromEntries(
    Object.entries(row as object).map(([column, cell]) => [
      column,
      column === 'role' ? cell : vary(cell, ending),
    ]),
  );
}

let endings = [''];
const fixed: Source[] = [
  curated.vocabulary,
  curated.headings,
  curated.endings,
  curated.irishPrefixes,
  curated.lookAlikes,
];
for (const source of pipeline.sources.filter((one) => !fixed.includes(one))) {
  const { read } = source.rows;
  source.rows = {
    ...source.rows,
    read: (text, page) => endings.flatMap((ending) => read(text, page).map((row) => vary(row, ending))),
  };
}

/** The real pipeline, with every list of names repeated under other spellings. */
function pipelineCost(times: number): Line {
  endings = Array.from({ length: times }, (_, copy) => (copy === 0 ? '' : `qz${'abcdefghij'[copy]}`));
  const located = { ...placesOf(ROOT, pipeline.name), pipeline: pipeline as Pipeline };
  const start = performance.now();
  const normalized = normalize(located);
  emitTo(join(scratch, `artifacts-${times}`), located, normalized);
  const read = normalized.sources.reduce((sum, source) => sum + (source.rows?.read ?? 0), 0);
  return {
    'Rows read': read.toLocaleString('en'),
    'Normalize and emit': `${((performance.now() - start) / 1000).toFixed(1)} s`,
  };
}

function commandCosts(count: number): Line {
  const file = join(scratch, 'members.csv');
  writeMembers(file, count);
  const costs = [['annotate'], ['search', 'Sullivan'], ['sort'], ['dupes']]
    .filter(([name]) => isChosen(name))
    .map((command) => {
      const { seconds, megabytes } = nodeCost(COMMAND, ...command, file);
      return [`\`${command[0]}\``, `${seconds.toFixed(0)} s, ${megabytes.toFixed(0)} MB`];
    });
  return { Rows: count.toLocaleString('en'), ...Object.fromEntries(costs) };
}

try {
  if (isChosen('build')) printTable([1, 10].map(pipelineCost));
  printTable([rows, rows * 10].map(commandCosts));
} finally {
  fs.rmSync(scratch, { recursive: true });
}
