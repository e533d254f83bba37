import type { Correction, Verdict } from '@litesets/clean/ledger';
import type { DatasetSchema, Gate, RowOf, TableSchema } from '@litesets/emit';
import type { Extractor, RemoteSource, SourceCredit } from '@litesets/scrape';

/** A list that is written in the pipeline's own folder. Several may share one ID. */
export interface CuratedSource<Row = unknown> extends SourceCredit {
  file: string;
  rows: Extractor<Row>;
}

export type Source<Row = unknown> = RemoteSource<Row> | CuratedSource<Row>;

/** Passes each row of a source to `judge`, which says what became of it. */
export type Sift = <Row>(source: Source<Row>, judge: (row: Row, position: number) => Verdict) => void;

type Tables = Record<string, TableSchema>;

export interface Normalizer<Declared extends Tables = Tables> {
  sift: Sift;
  add<Name extends keyof Declared & string>(table: Name, row: RowOf<Declared[Name]>): void;
}

export interface Pipeline<Declared extends Tables = Tables> extends DatasetSchema {
  sources: readonly Source[];
  corrections?: readonly Correction[];
  tables: Declared;
  gates?: { [Name in keyof Declared]?: Gate };
  /** The folder of the npm package that carries this dataset, from the repository's root. */
  npmPackage?: string;
  /** In place of that: the name under which a release publishes what `litesets package` writes. */
  npmName?: string;
  /**
   * How that package gets better-sqlite3, which only SQL on Node 20 needs. With `peer` it installs nothing, and
   * a user who needs the driver adds it. With `dependency`, the default, it is an optional dependency.
   */
  npmDriver?: 'peer' | 'dependency';
  normalize(normalizer: Normalizer<Declared>): void;
}

/** These two only let TypeScript infer the types of rows. */
export const defineSource = <Row>(source: Source<Row>): Source<Row> => source;
export const definePipeline = <const Declared extends Tables>(
  pipeline: Pipeline<Declared>,
): Pipeline<Declared> => pipeline;

export const isRemote = (source: Source): source is RemoteSource => 'origin' in source;
