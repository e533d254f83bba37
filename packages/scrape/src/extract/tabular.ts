import { assertKnownKeys } from '@litesets/clean/keys';
import {
  chooseSheet,
  findHeader,
  fitRow,
  isWorkbook,
  type Row,
  readDelimited,
  uniqueNames,
} from '@litesets/tables';
import { readSheets } from '@litesets/tables/workbook';
import { assertAtMost, boundedRows, MAX_CELLS, MAX_COLUMNS, MAX_PAGE_BYTES } from '../limits.ts';
import type { Extractor, Page } from '../source.ts';
import { recordMaker } from './records.ts';
import { assertNotPage } from './word-list.ts';

interface HeaderOption {
  /** With false, the columns name the cells in order; without columns, they are numbered from 1. */
  header?: boolean;
}

export interface CsvOptions extends HeaderOption {
  /** One character. By default it is found, among comma, semicolon, tab and bar. */
  delimiter?: string;
}

export interface XlsxOptions extends HeaderOption {
  /** By default, the only one that has the columns. */
  sheet?: string;
}

type Rows<Column extends string> = Extractor<Record<Column, string>>;

const HEAD_ROWS = 30;

function head(rows: Iterable<Row>): Row[] {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) === HEAD_ROWS) break;
  return first;
}

const headings = (cells: string[]): string[] => uniqueNames(cells.map((cell) => cell.trim()));
const lacking = (columns: string[], cells: string[]): string[] => {
  const names = headings(cells);
  return columns.filter((column) => !names.includes(column));
};

/** The first row, unless the columns are found under a title. */
function headerRow(rows: Iterable<Row>, columns: string[]): Row | undefined {
  const sample = head(rows);
  const isHeader = (cells: string[]): boolean => lacking(columns, cells).length === 0;
  return isHeader(sample[0]?.cells ?? [])
    ? sample[0]
    : (sample[findHeader(sample, { isHeader })] ?? sample[0]);
}

function* records(
  rows: Iterable<Row>,
  columns: string[],
  { header = true }: HeaderOption,
  page: Page,
): Generator<Record<string, string>> {
  const [first] = head(rows);
  const top = header ? headerRow(rows, columns) : undefined;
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

function split<Options>(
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

/** Records of CSV, TSV and the like, keyed by the header, which must have the given columns. */
export function csvRows<Column extends string>(...columns: Column[]): Rows<Column>;
export function csvRows<Column extends string>(...columnsAndOptions: [...Column[], CsvOptions]): Rows<Column>;
export function csvRows(...given: (string | CsvOptions)[]): Rows<string> {
  const [columns, options] = split(given, ['delimiter', 'header'], 'csvRows');
  const hasHeader = options.header !== false;
  const isHeader = (cells: string[]): boolean =>
    hasHeader && columns.length > 0 && lacking(columns, cells).length === 0;

  function findDelimiter(text: string, page: Page): string | undefined {
    const [firstLine = ''] = /\S[^\r\n]*/.exec(text) ?? [];
    // Excel's own line names it.
    if (/^"?sep=/i.test(firstLine)) return undefined;
    const [top] = readDelimited(firstLine, { delimiter: ',' }).rows;
    const isComma = columns.length > 0 ? isHeader(top?.cells ?? []) : !/[;\t|]/.test(firstLine);
    if (isComma) return ',';
    const { delimiter } = readDelimited(text, { isHeader });
    if (!hasHeader && new Set(firstLine.match(/[,;\t|]/g)).size > 1)
      page.warn?.(`the delimiter is taken to be ${JSON.stringify(delimiter)}; name another if that is wrong`);
    return delimiter;
  }
  return {
    extension: /^(?:\t|tab)$/.test(options.delimiter ?? '') ? 'tsv' : 'csv',
    read(text: string, page: Page = {}): Record<string, string>[] {
      assertNotPage(text, 'a table of text');
      const { rows } = readDelimited(text, {
        delimiter: options.delimiter ?? findDelimiter(text, page),
        trim: true,
      });
      return boundedRows(records(rows, columns, options, page));
    },
  };
}

/** Records of one sheet of a workbook. A cell is the text that it shows, and a date is ISO. */
export function xlsxRows<Column extends string>(...columns: Column[]): Rows<Column>;
export function xlsxRows<Column extends string>(
  ...columnsAndOptions: [...Column[], XlsxOptions]
): Rows<Column>;
export function xlsxRows(...given: (string | XlsxOptions)[]): Rows<string> {
  const [columns, options] = split(given, ['sheet', 'header'], 'xlsxRows');
  return {
    extension: 'xlsx',
    read(_: string, page: Page = {}): Record<string, string>[] {
      if (!page.bytes || !isWorkbook(page.bytes)) throw new Error('This is not a workbook.');
      const isWanted = (rows: Row[]): boolean =>
        lacking(columns, headerRow(rows, columns)?.cells ?? []).length === 0;
      const rows = chooseSheet(
        readSheets(page.bytes, { maxBytes: MAX_PAGE_BYTES, maxCells: MAX_CELLS }),
        options.sheet,
        isWanted,
      );
      for (const row of rows) row.cells = row.cells.map((cell) => cell.trim());
      return boundedRows(records(rows, columns, options, page));
    },
  };
}
