import {
  type Additions,
  type Batches,
  type Chunks,
  type Layout,
  openTable,
  type Result,
  type Table,
  type TableOptions,
  type WriteOptions,
  writeTable,
} from '@litesets/tables';
import { type ColumnOptions, findColumns, isHeader, type NameColumns } from './columns/columns.ts';
import type { Host, ListJob } from './job.ts';

export interface InputOptions extends TableOptions, ColumnOptions {}

/** A table, and where its names are. */
export interface List extends Table {
  columns: NameColumns;
}

/** The table alone, for a caller that shows its columns even when none can be chosen. */
export async function openListTable(
  bytes: Chunks<Uint8Array>,
  options: InputOptions,
  host: Host,
): Promise<Table> {
  const expected = {
    isHeader: (cells: string[]) => isHeader(cells, options),
    hasColumns: options.column !== undefined,
    hasHeader: options.column !== undefined && !/^\d+$/.test(options.column),
  };
  const note = (message: string): void => host.reporter.note(message);
  const table = await openTable(bytes, options, expected, { note, loadWorkbook: host.loadWorkbook });
  return !table.hasHeader && table.header.length === 1 ? { ...table, header: ['name'] } : table;
}

/** Finds the name columns, or throws an error that says how to choose them. */
export function toList(table: Table, options: ColumnOptions, _host: Host): List {
  return { ...table, columns: findColumns(table.header, table.sample, options) };
}

export async function openList(bytes: Chunks<Uint8Array>, options: InputOptions, host: Host): Promise<List> {
  return toList(await openListTable(bytes, options, host), options, host);
}

export const runJob = (list: List, job: ListJob, host: Host): Batches<Result> => job.run(list, host);

export const writeList = (
  layout: Layout,
  additions: Additions,
  results: Batches<Result>,
  options: WriteOptions,
  host: Host,
): AsyncGenerator<string | Uint8Array> =>
  writeTable(layout, additions, results, { ...options, sheetName: 'Names' }, host.loadWorkbook);
