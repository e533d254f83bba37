import type { InputOptions, MatchOptions, NameColumns } from '@litesets/lists';
import type { Section, SortOptions } from '@litesets/names';
import type { Layout } from '@litesets/tables';

export type Sections = Record<Section, string>;

/** A file and how to read it. */
export interface Source {
  /** The same for as long as the user keeps this file. */
  id: number;
  file: File;
  options: InputOptions;
}

export type Job =
  | { kind: 'tidy' | 'sort'; options: SortOptions }
  | { kind: 'search'; query: string; options: MatchOptions }
  | { kind: 'dupes'; options: MatchOptions };

/** The start of a file. With an `error`, as much as was learnt before it. */
export interface Outline {
  sheets: string[];
  layout?: Layout;
  sample: string[][];
  columns: NameColumns;
  notes: string[];
  /** What was said about the choice of columns. */
  columnNotes: string[];
  error?: string;
}

export interface Answer {
  layout: Layout;
  addedColumns: readonly string[];
  /** Whether any row has a value in each added column. */
  isFilled: boolean[];
  /** Each is a `Result[]` as JSON: text crosses between threads without stalling the page, and objects do not. */
  pages: string[];
  /** How many results stand before each page. */
  offsets: number[];
  rowsRead: number;
  rowCount: number;
  groupCount: number;
  notes: string[];
  badRows: Map<number, string>;
}

export interface Progress {
  text: string;
  /** From 0 to 1, where that is known. */
  share?: number;
}

export type Message =
  { progress: Progress } | { needsWorkbook: true } | { error: string } | { value: unknown };
