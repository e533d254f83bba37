/** Turns the text of a snapshot into rows. */
export interface Extractor<Row> {
  /** Of the snapshot's file. */
  extension: 'html' | 'xml' | 'json' | 'csv' | 'txt';
  read(text: string): Row[];
}

export interface SourceCredit {
  id: string;
  title: string;
  licence: string;
  /** Who made the data. */
  credit: string;
  /** The licence's own text, where it must travel with the data: a file in the pipeline's folder. */
  noticeFile?: string;
}

export interface NpmOrigin {
  package: string;
  /** A version or a range. The record holds the version that it resolved to. */
  version: string;
  path: string;
}

export interface RemoteSource<Row = unknown> extends SourceCredit {
  origin: { url: string } | NpmOrigin;
  rows: Extractor<Row>;
  /** Stores a part of the page in place of its exact bytes. */
  keep?: { element: string } | { lines: RegExp };
  /** Tells a real row from what a parked domain or a bot check would yield. */
  expect?(row: Row): boolean;
  /** For a source whose encoding is undeclared or declared wrongly. */
  encoding?: string;
  /** The build goes on without this source until its first snapshot exists. */
  optional?: boolean;
}

/** The `licence` of a source that states none. Its first capture must be asked for by name. */
export const NO_LICENCE = 'None stated';
