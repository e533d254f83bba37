// Scores TSV files beside the npm peers. The header says which kind a file is:
//   name, surname[, group]                    parseName, as written, in capitals and damaged
//   upper, surname[, other_casings, group]    properCase
//   male, wife, daughter, genitive            irishForms
//   text, kind                                parsePeople
//   a, b, same                                matchNames, on people or on surnames
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { irishForms, parseName, parsePeople, properCase } from 'irish-surnames';
import { scorePairs } from './pairs.ts';
import { nameCase, surnameFinders } from './peers.ts';
import { printTable } from './report.ts';

type Row = Record<string, string>;
/** Whether a library gets a row right, and what it said. */
type Judge = (row: Row) => [isRight: boolean, answer: string];

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
});
const apostrophes = (text = ''): string => text.normalize('NFC').replace(/[’‘ʼ`´]/g, "'");
const caseless = (text = ''): string => apostrophes(text).toUpperCase().toLowerCase();
const spaceless = (text = ''): string => caseless(text).replace(/[' ]/g, '');
const damage = (name = ''): string =>
  apostrophes(name)
    .replace(/\bO'(?=\p{L})/gu, 'O ')
    .replace(/\b(Ma?c)(?=\p{Lu})/gu, '$1 ');

function readRows(file: string): Row[] {
  const [header = [], ...lines] = readFileSync(file, 'utf8')
    .trimEnd()
    .replace(/^\ufeff/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return lines.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index] ?? ''])));
}

function percent(rows: Row[], judge: Judge, showMisses: boolean): string {
  const right = rows.filter((row) => {
    try {
      const [isRight, answer] = judge(row);
      if (!isRight && showMisses) console.error(`${Object.values(row).join(' | ')} => ${answer}`);
      return isRight;
    } catch {
      return false;
    }
  });
  return ((100 * right.length) / rows.length).toFixed(1);
}

function score(label: string, rows: Row[], judges: Record<string, Judge>, showMisses = flags.misses): Row[] {
  const cells = Object.entries(judges).map(([name, judge], index) => [
    name,
    percent(rows, judge, index === 0 && showMisses === true),
  ]);
  return rows.length > 0 ? [{ set: label, rows: String(rows.length), ...Object.fromEntries(cells) }] : [];
}

function byGroup(rows: Row[], judges: Record<string, Judge>): Row[] {
  const groups = [...new Set(rows.flatMap(({ group }) => group || []))].sort();
  return groups.flatMap((name) =>
    score(
      name,
      rows.filter(({ group }) => group === name),
      judges,
      false,
    ),
  );
}

const isPerson: Judge = ({ name = '' }) => {
  const { kind } = parsePeople(name);
  return [kind === 'person', kind];
};

function scoreNames(rows: Row[]): Row[] {
  const finders = { 'irish-surnames': (name: string): string => parseName(name).surname, ...surnameFinders };
  const judges = (write: (name: string) => string, fold: (text?: string) => string): Record<string, Judge> =>
    Object.fromEntries(
      Object.entries(finders).map(([library, find]): [string, Judge] => [
        library,
        ({ name = '', surname }) => {
          const answer = find(write(name));
          return [fold(answer) === fold(surname), answer];
        },
      ]),
    );
  const asWritten = judges((name) => name, caseless);
  const damageable = rows.filter(
    ({ name, group = 'gaelic-english' }) => group === 'gaelic-english' && damage(name) !== apostrophes(name),
  );
  return [
    ...score('all names', rows, asWritten),
    ...score(
      'all names, in capitals',
      rows,
      judges((name) => name.toUpperCase(), caseless),
      false,
    ),
    ...byGroup(rows, asWritten),
    ...score('taken for one person', rows, { 'irish-surnames': isPerson }),
    ...score('gaelic-english, damaged', damageable, judges(damage, spaceless)),
  ];
}

function scoreCasing(rows: Row[]): Row[] {
  const judge =
    (recase: (name: string) => string): Judge =>
    ({ upper = '', surname, other_casings: others = '' }) => {
      const answer = recase(upper);
      return [[surname, ...others.split(/[|;]/)].map(apostrophes).includes(apostrophes(answer)), answer];
    };
  const judges = { 'irish-surnames': judge(properCase), '@foundernest/namecase': judge(nameCase) };
  return [...score('casing', rows, judges), ...byGroup(rows, judges)];
}

function scoreForms(rows: Row[]): Row[] {
  const judge: Judge = (row) => {
    const forms = irishForms(row.male ?? '');
    return [
      (['wife', 'daughter', 'genitive'] as const).every((form) => forms?.[form] === row[form]),
      JSON.stringify(forms),
    ];
  };
  const prefixed = rows.filter(({ male }) => male?.includes(' '));
  return [
    ...score('Irish forms', rows, { 'irish-surnames': judge }),
    ...score('Irish forms with a prefix', prefixed, { 'irish-surnames': judge }, false),
  ];
}

function scoreKinds(rows: Row[]): Row[] {
  const judge: Judge = ({ text = '', kind }) => {
    const answer = parsePeople(text).kind;
    return [answer === kind, answer];
  };
  const judges = { 'irish-surnames': judge };
  return [
    ...score('all kinds', rows, judges),
    ...byGroup(
      rows.map((row) => ({ ...row, group: row.kind ?? '' })),
      judges,
    ),
  ];
}

const SCORERS: Record<string, (rows: Row[]) => Row[]> = {
  name: scoreNames,
  upper: scoreCasing,
  male: scoreForms,
  kind: scoreKinds,
  same: (rows) => scorePairs(rows, flags.misses === true),
};

if (files.length === 0) throw new Error('Usage: npm run bench:accuracy -- [--misses] FILE.tsv...');
for (const file of files) {
  const rows = readRows(file);
  const scorer = Object.entries(SCORERS).find(([column]) => column in (rows[0] ?? {}));
  if (!scorer)
    throw new Error(`${file} has no rows under a column called ${Object.keys(SCORERS).join(', ')}.`);
  printTable(scorer[1](rows));
}
