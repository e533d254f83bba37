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
  /** The extension of the snapshot's file. */
  extension: 'html' | 'xml' | 'json' | 'jsonl' | 'csv' | 'tsv' | 'txt' | 'xlsx' | 'yaml' | 'md';
  /** Gives the rows that the text holds. */
  read(text: string, page?: Page): Row[];
  /** Set by `withDetails`. */
  details?: Details<unknown, unknown>;
}

/** A file of an archive. */
export interface TextFile {
  /** Its path in the archive. */
  path: string;
  /** Its content. */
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

/** How to find and read the page that each row links to. */
export interface Details<Row, Detail> {
  /** The address of a row's own page, if it has one. */
  link(row: Row): string | undefined;
  /** The extractor that reads that page. */
  rows: Extractor<Detail>;
  /** The part of that page to store, if not all of it. */
  keep?: Keep;
}

/** What a source is called, and whom the dataset credits for it. */
export interface SourceCredit {
  /** Its short name. It names the source in commands, and its folder in `raw/`. */
  id: string;
  /** Its name in words, for people. */
  title: string;
  /** Its licence, such as `CC-BY-4.0`, or `NO_LICENCE`. */
  licence: string;
  /** Who made the data. */
  credit: string;
  /** The licence's own text, where it must travel with the data: a path from `pipelines/NAME`. */
  noticeFile?: string;
}

/** The `licence` of a source that states none. Its first capture must be asked for by name. */
export const NO_LICENCE = 'None stated';

/** A source with an address. Any text in it may hold a `secret(NAME)`. */
export interface UrlOrigin {
  /** The address of its first page. */
  url: string;
  /** By default POST where there is a body, and else GET. */
  method?: 'GET' | 'POST';
  /** More headers to send. */
  headers?: Record<string, string>;
  /** A text is sent as it is, URLSearchParams as a form, and any other object as JSON. */
  body?: string | object;
}

/** A source that is a file in an npm package. */
export interface NpmOrigin {
  /** The name of the package. */
  package: string;
  /** A version or a range. The record holds the version that it resolved to. */
  version: string;
  /** The path of the file in the package. */
  path: string;
}

/** A file with no address, which only `scrape --from` refreshes. */
export interface ImportOrigin {
  /** The file's name. */
  import: string;
}

/** A source that `litesets scrape` captures into `raw/`. */
export interface RemoteSource<Row = unknown> extends SourceCredit {
  /** Where it is: an address, a file in an npm package, or a file that you import. */
  origin: UrlOrigin | NpmOrigin | ImportOrigin;
  /** The extractor that turns its text into rows. */
  rows: Extractor<Row>;
  /** The file to read, of an archive that holds several. */
  member?: string;
  /** Where the link to the next page is, for a source of many pages. */
  next?: Next;
  /** The most pages to fetch, counting detail pages. A source with more is a failure. 500 by default. */
  maxPages?: number;
  /** The pause between its pages, unless robots.txt asks for longer. 200 by default. */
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
  /** The part of each page to store, if not all of it. */
  keep?: Keep;
  /** Tells a real row from what a parked domain or a bot check would yield. */
  expect?(row: Row): boolean;
  /** For a source whose encoding is undeclared or declared wrongly. */
  encoding?: string;
  /** The build goes on without this source until its first snapshot exists. */
  optional?: boolean;
}
