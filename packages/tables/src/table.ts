import type { TableNotice, WorkbookChange } from './faults.ts';

export interface Row {
  /** Where it starts in the file, counting from 1. */
  line: number;
  cells: string[];
  /** The text of a JSON Lines record, which is written back as it came. */
  json?: string;
  /** What is wrong with it. The caller decides whether to keep or refuse the row. */
  problem?: string;
}

export type Batches<Item = Row> = AsyncIterable<Item[]> | Iterable<Item[]>;

export const INPUT_FORMATS = ['csv', 'tsv', 'xlsx', 'jsonl', 'lines', 'vcard', 'gedcom'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** All that is known of a table but its rows. Plain data, so it can be posted to a worker. */
export interface Layout {
  format: InputFormat;
  delimiter: string;
  header: string[];
  /** False when the header is made up, because the file has none. */
  hasHeader: boolean;
  /** With it, a workbook is written as a copy of that one. It is large, so leave it out of what is posted. */
  source?: WorkbookSource;
}

export interface Table extends Layout {
  /** The first rows of data, which `batches` gives again. */
  sample: Row[];
  batches: Batches;
}

export interface TableOptions {
  /** The file's name, of which only the extension counts. */
  fileName?: string;
  /** Whether there is a header, if that is not to be guessed. */
  header?: boolean;
  format?: InputFormat;
  delimiter?: string;
  encoding?: string;
  sheet?: string;
}

/** A number, date or truth value, with its number format. A date counts its days from 1900. */
export interface TypedCell {
  value: number | boolean;
  format: string;
}

/** By column, what each text stands for where its cell did not hold text. Jobs need only ever handle the text. */
export type TypedCells = (Map<string, TypedCell> | undefined)[];

export interface Sheet {
  name: string;
  /** Its place in the workbook, counting from 0. */
  index: number;
  isHidden: boolean;
  /** Without empty rows, and all of one width. */
  rows: Row[];
  typedCells: TypedCells;
}

/** The workbook that a table was read from. */
export interface WorkbookSource {
  bytes: Uint8Array;
  sheet: Sheet;
  /** The names of its other sheets that have something in them. */
  otherSheets: string[];
  /** The last line of the heading; 0 if there is none. */
  headerLine: number;
}

/** What is to be written to a sheet. Each row has the line that it was read from, and its added cells too. */
export interface SheetContent {
  header: string[];
  rows: Row[];
  typedCells: TypedCells;
}

export interface Rewritten {
  bytes: Uint8Array;
  changes: WorkbookChange[];
}

/** Gives `@litesets/tables/workbook`, which is large, so the caller decides how and when it loads. */
export type LoadWorkbook = () => Promise<{
  readSheets(bytes: Uint8Array): Sheet[];
  writeWorkbook(grid: readonly (readonly string[])[], sheetName: string, typedCells?: TypedCells): Uint8Array;
  rewriteWorkbook(source: WorkbookSource, content: SheetContent): Rewritten;
}>;

/** What the caller knows of the table that it wants. */
export interface Expectation {
  /** Whether these cells are the header. `perhaps` gives way to a surer row. */
  isHeader(cells: string[]): boolean | 'perhaps';
  /** Asked of rows in which no header is recognised. */
  startsWithData?(rows: Row[]): boolean;
  /** Asked of a sheet in which no header is recognised. */
  isWanted?(rows: Row[]): boolean;
  /** A column was asked for, so `a, b` is two cells. */
  hasColumns?: boolean;
}

export interface TableHost {
  /** Told of each guess. */
  note(message: string, notice?: TableNotice): void;
  loadWorkbook: LoadWorkbook;
}

export const isBlank = (row: Row): boolean =>
  row.json === undefined && row.cells.every((cell) => cell.trim() === '');
