import type { Names } from '@litesets/match';
import type { ParseOptions } from '@litesets/names';
import type { Additions, Batches, LoadWorkbook, Result, Table, WriteOptions } from '@litesets/tables';
import type { NameColumns } from './columns/parts.ts';
import type { Notice } from './faults.ts';
import type { Done, Task } from './jobs/tasks.ts';

/** A table, and where its names are. */
export interface List extends Table, ParseOptions {
  columns: NameColumns;
}

/** Where the messages go: standard error, or the page. */
export interface Reporter {
  /** `notice` says the same as data, for a caller that has its own words. */
  note(message: string, notice?: Notice): void;
  badRow(line: number, problem: string): void;
  /** This many more rows were read. */
  advance(rows: number): void;
  /** How far a task after the reading has come. It is called often, so it must be cheap. */
  progress(task: string, done: number, total: number): void;
  /** A search found nothing. */
  notFound(): void;
}

/** A file that only grows, and that nothing else can see. */
export interface ScratchFile {
  /** Returns the file's size in bytes. */
  append(text: string): number;
  /** The text between two sizes that `append` gave, in pieces. */
  read(start: number, end: number): Iterable<string>;
  close(): void;
}

/** Numbered texts on disk, which nothing else can see. */
export interface TextStore {
  put(number: number, text: string): void;
  get(number: number): string;
  close(): void;
}

/** Other threads, set up for one task. */
export interface Helpers {
  isFree(): boolean;
  /** Takes packed rows. Undefined if the helper failed. */
  run(rows: string): Promise<Done | undefined>;
  stop(): void;
}

/** What the command or the page hands in. */
export interface Host {
  names: Names;
  reporter: Reporter;
  loadWorkbook: LoadWorkbook;
  /** Without it, sorting stays in memory. */
  openScratchFile?: () => ScratchFile;
  /** Without it, or where it gives nothing, the rows that are being matched stay in memory. */
  openStore?: () => TextStore | undefined;
  /** Without it, a long list is worked through on this thread alone. */
  startHelpers?: (task: Task) => Helpers;
  /** Trades some speed for a smaller heap. */
  collectSooner?: () => void;
}

/** What a command does to a list of people. */
export interface ListJob {
  additions: Additions;
  run(list: List, host: Host): Batches<Result>;
  /** The same results as lines of text, without the header. */
  lines?(list: List, host: Host, format: WriteOptions): AsyncIterable<string>;
}
