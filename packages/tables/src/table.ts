import type { TableNotice } from './faults.ts';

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

export const INPUT_FORMATS = ['csv', 'tsv', 'xlsx', 'jsonl', 'lines'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** All that is known of a table but its rows. Plain data, so it can be posted to a worker. */
export interface Layout {
  format: InputFormat;
  delimiter: string;
  header: string[];
  /** False when the header is made up, because the file has none. */
  hasHeader: boolean;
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

export interface Sheet {
  name: string;
  /** Without empty rows, and all of one width. */
  rows: Row[];
}

/** Gives `@litesets/tables/workbook`, which is large, so the caller decides how and when it loads. */
export type LoadWorkbook = () => Promise<{
  readSheets(bytes: Uint8Array): Sheet[];
  writeWorkbook(grid: readonly (readonly string[])[], sheetName: string): Uint8Array;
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
