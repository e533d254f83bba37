/** What an extractor may need beside the text. */
export interface Page {
  /** What its links are relative to. */
  url?: string;
  /** A workbook has these, and no text. */
  bytes?: Uint8Array;
  /** Told of what was guessed or left out. */
  warn?(message: string): void;
  /** Told of each line that is no row of data, such as a title or a total. A build lists it in rejects.csv. */
  leaveOut?(text: string, rule: string): void;
  /** Told of a field of the source that the rows do not show, so that a new one is noticed. */
  unread?(field: string): void;
}

/** Turns the text of a snapshot into rows. */
export interface Extractor<Row> {
  /** Of the snapshot's file. */
  extension: 'html' | 'xml' | 'json' | 'jsonl' | 'csv' | 'tsv' | 'txt' | 'xlsx' | 'yaml' | 'md';
  read(text: string, page?: Page): Row[];
  /** Set by `withDetails`. */
  details?: Details<unknown, unknown>;
}

/** A file of an archive. */
export interface TextFile {
  path: string;
  text: string;
}

/** Makes one text of some files of an archive, for data that is spread over files or stands inside code. */
export interface Conversion {
  /** Tested against each path in the archive. */
  files: RegExp;
  /** Gets the files in the order of their paths, and returns what the source's extractor reads. */
  convert(files: TextFile[]): string;
  /** What `convert` keeps, for the snapshot's record. */
  description: string;
}

/** Stores a part of a page in place of its exact bytes. */
export type Keep = { element: string } | { lines: RegExp } | Conversion;

/** Where the link to the next page is: a selector, the keys that lead to it in JSON, or a header such as Link. */
export type Next = string | readonly string[] | { header: string };

export interface Details<Row, Detail> {
  /** The address of a row's own page, if it has one. */
  link(row: Row): string | undefined;
  rows: Extractor<Detail>;
  keep?: Keep;
}

export interface SourceCredit {
  id: string;
  title: string;
  licence: string;
  /** Who made the data. */
  credit: string;
  /** The licence's own text, where it must travel with the data: a path from `pipelines/NAME`. */
  noticeFile?: string;
}

/** The `licence` of a source that states none. Its first capture must be asked for by name. */
export const NO_LICENCE = 'None stated';

/** Any text in it may hold a `secret(NAME)`. */
export interface UrlOrigin {
  url: string;
  /** By default POST where there is a body, and else GET. */
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  /** A text is sent as it is, URLSearchParams as a form, and any other object as JSON. */
  body?: string | object;
}

export interface NpmOrigin {
  package: string;
  /** A version or a range. The record holds the version that it resolved to. */
  version: string;
  path: string;
}

/** A file with no address, which only `scrape --from` refreshes. */
export interface ImportOrigin {
  /** The file's name. */
  import: string;
}

export interface RemoteSource<Row = unknown> extends SourceCredit {
  origin: UrlOrigin | NpmOrigin | ImportOrigin;
  rows: Extractor<Row>;
  /** The file to read, of an archive that holds several. */
  member?: string;
  next?: Next;
  /** Of list and detail pages together. A source with more is a failure. 500 by default. */
  maxPages?: number;
  /** Between its pages, unless robots.txt asks for longer. 200 by default. */
  pauseMs?: number;
  /** The time that one request may take, to its last byte. 30,000 by default. */
  timeoutMs?: number;
  /**
   * Whether a text must end with a line end when its server states no length. By default it must, unless the
   * last snapshot did not.
   */
  finalNewline?: boolean;
  /** True for data that turns over, so that a capture with under half of the last one's rows is accepted. */
  mayShrink?: boolean;
  /** New fields of the source that the pipeline leaves out on purpose, so that the build stops naming them. */
  ignoredFields?: readonly string[];
  keep?: Keep;
  /** Tells a real row from what a parked domain or a bot check would yield. */
  expect?(row: Row): boolean;
  /** For a source whose encoding is undeclared or declared wrongly. */
  encoding?: string;
  /** The build goes on without this source until its first snapshot exists. */
  optional?: boolean;
}
