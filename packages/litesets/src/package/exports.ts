// Decides what a package calls each table, and where it keeps the rows.
import type { ColumnType } from '@litesets/emit';
import type { Contents } from './contents.ts';
import { toCell } from './runtime/cell-values.ts';
import { columnType } from './value-types.ts';

/** Every importer loads an embedded table's text, so a larger one is left in the SQLite file. */
export const MAX_EMBEDDED_BYTES = 5_000_000;

export const READER_EXPORTS: string[] = ['DatasetError', 'datasetInfo', 'datasetPath', 'openDataset'];

export interface RowType extends Contents {
  typeName: string;
  /** The TypeScript type of each column. */
  types: string[];
}

export interface TableExport extends RowType {
  exportName: string;
  /** The path by which the JSON twin is imported. */
  jsonFile: string;
  /** The cells as JSON, unless they are too many to embed. */
  embedded?: string;
}

const camelCase = (name: string): string => name.replace(/[_-]+(.?)/g, (_, letter) => letter.toUpperCase());

function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

/** `release_notes` gets `ReleaseNotesRow`. */
export function rowTypesOf(contents: Contents[]): RowType[] {
  const taken = new Set<string>();
  return contents.map((one) => ({
    ...one,
    typeName: claim(`${camelCase(`_${one.name}`)}Row`, taken),
    types: one.columns.map(columnType),
  }));
}

/** `release_notes` is exported as `releaseNotes`. A view has no key, and so no export. */
export function tableExportsOf(rowTypes: RowType[]): TableExport[] {
  const exportNames = new Set(READER_EXPORTS);
  const fileNames = new Set(['package']);
  return rowTypes
    .filter(({ isView }) => !isView)
    .map((table) => {
      const json = JSON.stringify(
        table.columns.map(({ type, values }) => values.map((value) => toCell(value, type as ColumnType))),
      );
      return {
        ...table,
        exportName: claim(camelCase(table.name), exportNames),
        jsonFile: `${claim(table.name, fileNames)}.json`,
        embedded: Buffer.byteLength(json) <= MAX_EMBEDDED_BYTES ? json : undefined,
      };
    });
}
