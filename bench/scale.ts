// Runs the pipeline and the commands at one size and at ten times that, to show how time and memory grow.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { emit } from '../packages/litesets/src/commands/emit.ts';
import { normalize } from '../packages/litesets/src/commands/normalize.ts';
import type { Pipeline, Source } from '../packages/litesets/src/pipeline.ts';
import { placesOf } from '../packages/litesets/src/project.ts';
import surnames from '../pipelines/irish-surnames/src/pipeline.ts';
import { curated } from '../pipelines/irish-surnames/src/sources.ts';
import { COMMAND, nodeCost, ROOT } from './measure.ts';
import { printTable } from './report.ts';
import { writeMembers } from './sample.ts';

const rows = Number(process.argv[2] ?? 1_000_000);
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

/** The real pipeline, with every list of names repeated under other spellings. */
function pipelineCost(times: number): { read: number; seconds: number } {
  const fixed: Source[] = [curated.vocabulary, curated.endings, curated.irishPrefixes, curated.lookAlikes];
  const endings = Array.from({ length: times }, (_, copy) => (copy === 0 ? '' : `qz${'abcdefghij'[copy]}`));
  const extractors = surnames.sources.map((source) => [source, source.rows] as const);
  for (const [source, real] of extractors) {
    if (!fixed.includes(source))
      source.rows = {
        ...real,
        read: (text) => endings.flatMap((ending) => real.read(text).map((row) => vary(row, ending))),
      };
  }
  const located = {
    ...placesOf(ROOT, surnames.name),
    pipeline: surnames as Pipeline,
    artifacts: join(scratch, `artifacts-${times}`),
  };
  const start = performance.now();
  const normalized = normalize(located);
  emit(located, normalized);
  const seconds = (performance.now() - start) / 1000;
  for (const [source, real] of extractors) source.rows = real;
  return { read: normalized.sources.reduce((sum, source) => sum + (source.rows?.read ?? 0), 0), seconds };
}

try {
  const pipelines = [1, 10].map(pipelineCost);
  printTable(
    pipelines.map(({ read, seconds }) => ({
      'Rows read': read.toLocaleString('en'),
      'Normalize and emit': `${seconds.toFixed(1)} s`,
    })),
  );

  const file = join(scratch, 'members.csv');
  const commands = [['annotate'], ['search', 'Sullivan'], ['sort'], ['dupes']];
  printTable(
    [rows, rows * 10].map((size) => {
      writeMembers(file, size);
      const costs = commands.map((command) => {
        const { seconds, megabytes } = nodeCost(COMMAND, ...command, file);
        return [`\`${command[0]}\``, `${seconds.toFixed(0)} s, ${megabytes.toFixed(0)} MB`];
      });
      return { Rows: size.toLocaleString('en'), ...Object.fromEntries(costs) };
    }),
  );
} finally {
  fs.rmSync(scratch, { recursive: true });
}
