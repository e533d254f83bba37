import type { Correction, Verdict } from '@litesets/clean/ledger';
import type { DatasetSchema, Gate, RowOf, TableSchema } from '@litesets/emit';
import type { Extractor, RemoteSource, SourceCredit } from '@litesets/scrape';

/** A list that is written in the pipeline's own folder. Several may share one ID. */
export interface CuratedSource<Row = unknown> extends SourceCredit {
  /** The list's path from `pipelines/NAME`, such as `curated/words.csv`. */
  file: string;
  /** The extractor that turns the file into rows. */
  rows: Extractor<Row>;
}

/** Where some of a dataset's rows come from: something that is captured, or a list in the pipeline's folder. */
export type Source<Row = unknown> = RemoteSource<Row> | CuratedSource<Row>;

/** Passes each row of a source to `judge`, which says what became of it. */
export type Sift = <Row>(source: Source<Row>, judge: (row: Row, position: number) => Verdict) => void;

/** Declarations of tables, by name. */
type Tables = Record<string, TableSchema>;

/** What a pipeline's `normalize` function is given. */
export interface Normalizer<Declared extends Tables = Tables> {
  /** Reads a source. Call it once for each of the pipeline's sources. */
  sift: Sift;
  /** Adds a row to a table. */
  add<Name extends keyof Declared & string>(table: Name, row: RowOf<Declared[Name]>): void;
}

/** The declaration of a dataset. It is the default export of `pipelines/NAME/src/pipeline.ts`. */
export interface Pipeline<Declared extends Tables = Tables> extends DatasetSchema {
  /** Where its data comes from. */
  sources: readonly Source[];
  /** Mistakes in the sources, which are mended before `normalize` sees the rows. */
  corrections?: readonly Correction[];
  /** Its tables, by name. */
  tables: Declared;
  /** The checks that stop a build, by table. */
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
  /** Turns the rows of the sources into the rows of the tables. */
  normalize(normalizer: Normalizer<Declared>): void;
}

/** Returns the source unchanged. It lets TypeScript infer the type of the source's rows. */
export const defineSource = <Row>(source: Source<Row>): Source<Row> => source;
/** Returns the pipeline unchanged. It lets TypeScript check each added row against its table. */
export const definePipeline = <const Declared extends Tables>(
  pipeline: Pipeline<Declared>,
): Pipeline<Declared> => pipeline;

export const isRemote = (source: Source): source is RemoteSource => 'origin' in source;
