import type { Fault, InputOptions, NameColumns, Notice } from '@litesets/lists';
import type { Section } from '@litesets/names';
import type { Layout, Result } from '@litesets/tables';
import type { Paged } from './pages.ts';

export type Sections = Record<Section, string>;

/** A file and how to read it. */
export interface Source {
  /** The same for as long as the user keeps this file. */
  id: number;
  file: File;
  options: InputOptions;
}

/** A file whose name columns are settled. */
export interface ChosenList {
  source: Source;
  layout: Layout;
  columns: NameColumns;
}

/** What a job said, in the command's words and as data. */
export interface Note {
  text: string;
  notice?: Notice;
}

/** An error, in the command's words and as data. */
export interface Failure {
  text: string;
  fault?: Fault;
}

/** Rows of a list that can be shown and saved. */
export interface Rows {
  list: ChosenList;
  /** The headings of the columns that follow the list's own. */
  added: string[];
  /** The list whose cells the last added columns repeat. */
  copied?: Source;
  results: Paged<Result>;
}

export interface Progress {
  text?: string;
  /** From 0 to 1, where that is known. */
  share?: number;
}

export type Message =
  { progress: Progress } | { needsWorkbook: true } | { failure: Failure } | { value: unknown };
