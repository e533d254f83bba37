// What delimited text and workbooks share: rows of cells become records.
import { assertKnownKeys } from '@litesets/clean/keys';
import { findHeader, fitRow, type Row, uniqueNames } from '@litesets/tables';
import { assertAtMost, MAX_COLUMNS } from '../limits.ts';
import type { Extractor, Page } from '../source.ts';
import { recordMaker } from './records.ts';

export interface HeaderOption {
  /** With false, the columns name the cells in order; without columns, they are numbered from 1. */
  header?: boolean;
}

export type Rows<Column extends string> = Extractor<Record<Column, string>>;

const HEAD_ROWS = 30;

function head(rows: Iterable<Row>): Row[] {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) === HEAD_ROWS) break;
  return first;
}

const headings = (cells: string[]): string[] => uniqueNames(cells.map((cell) => cell.trim()));
export const lacking = (columns: string[], cells: string[]): string[] => {
  const names = headings(cells);
  return columns.filter((column) => !names.includes(column));
};

/** The first row, unless the columns are found under a title. */
export function headerRow(rows: Iterable<Row>, columns: string[]): Row | undefined {
  const sample = head(rows);
  const isHeader = (cells: string[]): boolean => lacking(columns, cells).length === 0;
  return isHeader(sample[0]?.cells ?? [])
    ? sample[0]
    : (sample[findHeader(sample, { isHeader })] ?? sample[0]);
}

export function* records(
  rows: Iterable<Row>,
  columns: string[],
  { header = true }: HeaderOption,
  page: Page,
): Generator<Record<string, string>> {
  const sample = head(rows);
  const [first] = sample;
  const top = header ? headerRow(sample, columns) : undefined;
  if (!first) return;
  assertAtMost(first.cells.length, MAX_COLUMNS, 'columns');
  const missing = top ? lacking(columns, top.cells) : [];
  if (top && missing.length > 0)
    throw new Error(`The header lacks ${missing.join(', ')}; it has ${top.cells.join(', ')}.`);
  if (top && top.line > first.line)
    page.warn?.(`the header is on line ${top.line}, and what is above it is left out`);
  if (top && columns.length === 0 && top.cells.length > 2 && top.cells.filter(Boolean).length === 1)
    page.warn?.(
      'the first row is taken as the header, but looks like a title; name a column to find the real one',
    );

  const keys = top
    ? headings(top.cells)
    : uniqueNames(
        Array.from(
          { length: Math.max(first.cells.length, columns.length) },
          (_, index) => columns[index] ?? `${index + 1}`,
        ),
      );
  const makeRecord = recordMaker<string>(keys);
  for (const row of rows) {
    const isData = row.line > (top?.line ?? 0);
    if (isData) fitRow(row, keys.length);
    if (row.problem && row.line >= (top?.line ?? 0))
      throw new Error(`Line ${row.line} cannot be read: ${row.problem}.`);
    if (isData) yield makeRecord(row.cells);
  }
}

export function split<Options>(
  given: (string | Options)[],
  valid: string[],
  extractor: string,
): [string[], Options] {
  const hasOptions = typeof given.at(-1) === 'object';
  const columns = hasOptions ? given.slice(0, -1) : given;
  const options = hasOptions ? given.at(-1) : {};
  if (columns.some((column) => typeof column !== 'string'))
    throw new Error(`${extractor} takes the names of columns, and then its options.`);
  assertKnownKeys(options, valid, `The options of ${extractor}`);
  return [columns as string[], options as Options];
}
