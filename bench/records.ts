// Scores and times `dupes --evidence`.
//   npm run bench:records -- lists              invented lists of several kinds
//   npm run bench:records -- people.csv         any list whose column `person` says which rows are one person
//   npm run bench:records -- 10000 1000000      lists of these lengths, beside Splink if SPLINK_PYTHON names a Python that has it
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { csvLine, readDelimited } from '@litesets/tables';
import type { Line } from './line.ts';
import { COMMAND, probe } from './measure.ts';
import { inventPeople, PERSON_COLUMNS, type PersonColumn, type Population } from './people.ts';
import { printTable } from './report.ts';

const scratch = fs.mkdtempSync(join(tmpdir(), 'irish-surnames-records-'));
const [input, output] = [join(scratch, 'list.csv'), join(scratch, 'groups.csv')];

const WITHOUT_HOME = PERSON_COLUMNS.slice(0, 5);
const LISTS: Record<string, [Population, (readonly PersonColumn[])?]> = {
  'A small club, with families': [{ rows: 60, duplicates: 0.2, blanks: 0.1, families: 0.6 }],
  'Families and twins': [{ rows: 3000, duplicates: 0.2, blanks: 0.1, families: 0.6 }],
  'Families, 45% of cells blank': [{ rows: 3000, duplicates: 0.25, blanks: 0.45, families: 0.6 }],
  'Families, no dates of birth': [
    { rows: 3000, duplicates: 0.2, blanks: 0.2, families: 0.6 },
    ['first_name', 'surname', 'email', 'phone'],
  ],
  'Families, no duplicates': [{ rows: 3000, duplicates: 0, blanks: 0.2, families: 0.6 }],
  'E-mails, 35% of cells blank': [{ rows: 1000, duplicates: 0.4, blanks: 0.35, families: 0 }, WITHOUT_HOME],
};

const readCsv = (path: string): string[][] =>
  Array.from(readDelimited(fs.readFileSync(path, 'utf8'), { delimiter: ',' }).rows, ({ cells }) => cells);

/** Writes the list that is to be matched without its column `person`, and gives that column by line. */
function writeInput(table: string[][]): string[] {
  const truth = table[0]?.indexOf('person') ?? -1;
  if (truth < 0)
    throw new Error('The list needs a column "person", with one value for all rows of a person.');
  fs.writeFileSync(input, table.map((cells) => `${csvLine(cells.toSpliced(truth, 1), ',')}\n`).join(''));
  return ['', ...table.map((cells) => cells[truth] as string)];
}

function invented(population: Population, columns: readonly PersonColumn[] = PERSON_COLUMNS): string[][] {
  const header = ['person' as const, ...columns];
  return [header, ...inventPeople(population).map((row) => header.map((column) => row[column]))];
}

function pairsAmong(labels: string[]): number {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts.values()].reduce((sum, count) => sum + (count * (count - 1)) / 2, 0);
}

/** Runs a matcher that writes `output`, and scores the pairs of rows that it puts in one group. */
function measure(
  people: string[],
  [command = '', ...options]: string[],
  columns: [line: string, group: string],
): Line {
  fs.rmSync(output, { force: true });
  const start = performance.now();
  const { status, stderr } = spawnSync(command, options, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command} failed:\n${stderr}`);
  const [, kilobytes, cpu] = (/^peak (\d+)\ncpu (\S+)/m.exec(stderr) ?? []).map(Number);
  const [header = [], ...rows] = readCsv(output);
  const [line, group] = columns.map((heading) => header.lastIndexOf(heading)) as [number, number];
  const found = pairsAmong(rows.map((cells) => cells[group] as string));
  const right = pairsAmong(rows.map((cells) => `${cells[group]} ${people[Number(cells[line])]}`));
  const all = pairsAmong(people.slice(2));
  const percent = (part: number, whole: number): string =>
    all > 0 && whole > 0 ? ((100 * part) / whole).toFixed(1) : '-';
  return {
    Rows: (people.length - 2).toLocaleString('en'),
    Precision: percent(right, found),
    Recall: percent(right, all),
    F1: percent(2 * right, found + all),
    'Wrong pairs': (found - right).toLocaleString('en'),
    Time: `${seconds.toFixed(1)} s`,
    'CPU time': `${cpu?.toFixed(1)} s`,
    Memory: `${Math.round((kilobytes ?? 0) / 1024).toLocaleString('en')} MB`,
  };
}

const ours = (people: string[]): Line =>
  measure(
    people,
    [
      process.execPath,
      '--require',
      probe('peak-memory.cjs'),
      COMMAND,
      'dupes',
      input,
      '--evidence',
      '--no-bom',
      '-o',
      output,
    ],
    ['line', 'group'],
  );

function besideSplink(rows: number): Line[] {
  const people = writeInput(invented({ rows, duplicates: 0.15, blanks: 0.1, families: 0.2 }, WITHOUT_HOME));
  const python = process.env.SPLINK_PYTHON;
  const lines = [{ List: '`dupes --evidence`', ...ours(people) }];
  if (!python) return lines;
  const splink = measure(
    people,
    [python, probe('splink-dedupe.py'), input, output],
    ['unique_id', 'cluster_id'],
  );
  return [...lines, { List: 'Splink', ...splink }];
}

function linesFor(wanted: string): Line[] {
  if (/^\d+$/.test(wanted)) return besideSplink(Number(wanted));
  if (wanted !== 'lists') return [{ List: basename(wanted), ...ours(writeInput(readCsv(wanted))) }];
  return Object.entries(LISTS).map(([List, kind]) => ({ List, ...ours(writeInput(invented(...kind))) }));
}

try {
  printTable((process.argv.length > 2 ? process.argv.slice(2) : ['lists', '10000']).flatMap(linesFor));
} finally {
  fs.rmSync(scratch, { recursive: true });
}
