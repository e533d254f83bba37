import type { Names } from '@litesets/names';
import type { Additions, Batches, LoadWorkbook, Result } from '@litesets/tables';
import type { List } from './list.ts';

/** Where the messages go: standard error, or the page. */
export interface Reporter {
  note(message: string): void;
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

/** What the command or the page hands in. */
export interface Host {
  names: Names;
  reporter: Reporter;
  loadWorkbook: LoadWorkbook;
  /** Without it, sorting stays in memory. */
  openScratchFile?: () => ScratchFile;
}

/** What a command does to a list of people. */
export interface ListJob {
  additions: Additions;
  run(list: List, host: Host): Batches<Result>;
}
