// What delimited text and workbooks share: rows of cells become records.
import { assertKnownKeys } from '@litesets/clean/keys';
import { fitRow, type Row, readNumber, uniqueNames } from '@litesets/tables';
import { assertAtMost, MAX_COLUMNS } from '../limits.ts';
import type { Extractor, Page } from '../source.ts';
import { assertFooter, type FooterOption, filledCells, withoutFooter } from './footer.ts';
import { findTop, HEAD_ROWS, type HeadingOptions, headingsOf, lacking } from './headings.ts';
import { recordMaker } from './records.ts';

/** What stands above and under the rows of a table. */
export interface LayoutOptions extends HeadingOptions, FooterOption {
  /** Whether a row of units stands under the headings. It is left out, and listed in rejects.csv. */
  units?: boolean;
}

/** What to accept in rows that have too few or too many cells. */
export interface WidthOptions {
  /** Whether a row may end early. The cells that it lacks are empty. */
  shortRows?: boolean;
  /** Whether each line ends with a delimiter, which then starts no column. */
  trailingDelimiter?: boolean;
}

/** An extractor whose rows have a text for each column. */
export type Rows<Column extends string> = Extractor<Record<Column, string>>;

const LAYOUT_KEYS = ['header', 'skip', 'headerRows', 'units', 'footer'];

export function head(rows: Iterable<Row>, { skip = 0 }: HeadingOptions): Row[] {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) === skip + HEAD_ROWS) break;
  return first;
}

function* from(rows: Iterable<Row>, start: number): Generator<Row> {
  let index = 0;
  for (const row of rows) if (index++ >= start) yield row;
}

const leaveOut = (page: Page, { cells }: Row, rule: string): void =>
  page.leaveOut?.(filledCells(cells).join(', '), rule);

function namedKeys(headings: string[], columns: string[], options: WidthOptions): string[] {
  const missing = lacking(columns, headings);
  if (missing.length > 0)
    throw new Error(`The header lacks ${missing.join(', ')}; it has ${headings.join(', ')}.`);
  return headingsOf(options.trailingDelimiter && headings.at(-1) === '' ? headings.slice(0, -1) : headings);
}

function numberedKeys(rows: Iterable<Row>, columns: string[], options: WidthOptions): string[] {
  let width = columns.length;
  for (const { cells } of rows) {
    width = Math.max(width, cells.length - Number(options.trailingDelimiter === true && cells.at(-1) === ''));
    if (!options.shortRows) break;
  }
  return uniqueNames(Array.from({ length: width }, (_, index) => columns[index] ?? `${index + 1}`));
}

/** Without this check, a source that dropped its units would lose its first row of data. */
function assertUnits({ cells, line }: Row): void {
  const number = cells.find((cell) => readNumber(cell, '.') && !/^1[,.]?000/.test(cell));
  if (number)
    throw new Error(
      `Line ${line} should hold units, but has the number ${number}. If it is data, remove the option \`units\` (--no-units).`,
    );
}

function rowError({ line, problem }: Row, mend = ''): Error {
  return new Error(`Line ${line} cannot be read: ${problem}.${mend}`);
}

const MENDS = {
  short:
    ' If rows may end early, use the option `shortRows` (--short-rows). If it is a comment or a note under the table, use `comment` (--comment) or `footer` (--footer).',
  long: ' If the header is further down, use the option `skip` (--skip). If cells are split in the wrong places, use `delimiter` (--delimiter). Rows of any length need `header: false` and `shortRows` (--no-header --short-rows).',
};

function fit(row: Row, width: number, { shortRows }: WidthOptions): string[] {
  if (row.problem) throw rowError(row);
  const isShort = row.cells.length < width;
  fitRow(row, width);
  if (row.problem && !(isShort && shortRows)) throw rowError(row, isShort ? MENDS.short : MENDS.long);
  return row.cells;
}

export function* records(
  rows: Iterable<Row>,
  columns: string[],
  options: LayoutOptions & WidthOptions,
  page: Page,
): Generator<Record<string, string>> {
  const sample = head(rows, options);
  const { start, headings } = findTop(sample, columns, options);
  const top = sample[start];
  if (!top) return;
  const keys = headings
    ? namedKeys(headings, columns, options)
    : numberedKeys(from(rows, start), columns, options);
  assertAtMost(keys.length, MAX_COLUMNS, 'columns');

  // Only with the option, so that the rejects.csv of a pipeline without it stays as it is.
  if (options.skip !== undefined)
    for (const row of sample.slice(0, start)) leaveOut(page, row, 'above the table');
  else if (start > 0) page.warn?.(`the header is on line ${top.line}, and what is above it is left out`);
  if (headings && columns.length === 0 && headings.length > 2 && headings.filter(Boolean).length === 1)
    page.warn?.(
      'the first row is taken as the header, but looks like a title; name a column to find the real one, or use `skip` (--skip)',
    );

  const headEnd = start + (headings ? (options.headerRows ?? 1) : 0);
  const broken = sample.slice(start, headEnd).find(({ problem }) => problem);
  if (broken) throw rowError(broken);
  const units = options.units ? sample[headEnd] : undefined;
  if (units) {
    assertUnits(units);
    leaveOut(page, units, 'units');
  }

  const makeRecord = recordMaker<string>(keys);
  const body = from(rows, headEnd + Number(units !== undefined));
  for (const row of withoutFooter(body, options, { width: keys.length, cellsOf: ({ cells }) => cells }, page))
    yield makeRecord(fit(row, keys.length, options));
}

function assertCount(value: number | undefined, least: number, option: string): void {
  if (value !== undefined && !(Number.isInteger(value) && value >= least))
    throw new Error(`The option \`${option}\` takes a whole number from ${least} up.`);
}

/** Parts an extractor's arguments into the names of columns and the options, and checks them. */
export function split<Options extends LayoutOptions>(
  given: (string | Options)[],
  ownKeys: string[],
  extractor: string,
): [string[], Options] {
  const hasOptions = typeof given.at(-1) === 'object';
  const columns = hasOptions ? given.slice(0, -1) : given;
  const options = (hasOptions ? given.at(-1) : {}) as Options;
  if (columns.some((column) => typeof column !== 'string'))
    throw new Error(`${extractor} takes the names of columns, and then its options.`);
  assertKnownKeys(options, [...ownKeys, ...LAYOUT_KEYS], `The options of ${extractor}`);
  assertCount(options.skip, 0, 'skip');
  assertCount(options.headerRows, 1, 'headerRows');
  assertFooter(options);
  return [columns as string[], options];
}
