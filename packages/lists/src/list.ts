import type { ParseOptions } from '@litesets/names';
import {
  type Additions,
  type Batches,
  type Chunks,
  type Layout,
  openTable,
  type Result,
  type Row,
  type Table,
  type TableOptions,
  type WriteOptions,
  writeTable,
} from '@litesets/tables';
import { findColumns } from './columns/columns.ts';
import { expectPeople } from './columns/expectation.ts';
import type { ColumnOptions, NameColumns } from './columns/parts.ts';
import type { Host, List, ListJob } from './job.ts';

export interface InputOptions extends TableOptions, ColumnOptions, ParseOptions {}

const isEmpty = ({ hasHeader, sample }: Table): boolean => !hasHeader && sample.length === 0;

/** The table alone, for a caller that shows its columns even when none can be chosen. */
export async function openListTable(
  bytes: Chunks<Uint8Array>,
  options: InputOptions,
  host: Host,
): Promise<Table> {
  const table = await openTable(bytes, options, expectPeople(host.names, options), {
    note: (message, notice) => host.reporter.note(message, notice),
    loadWorkbook: host.loadWorkbook,
  });
  if (isEmpty(table)) host.reporter.note('The file is empty.', { code: 'empty-file' });
  return !table.hasHeader && table.header.length === 1 ? { ...table, header: ['name'] } : table;
}

/** Do is a surname as well as short for ditto, so it is never filled in. The first row has nothing above it to repeat. */
function askAboutDitto(
  { sample }: Table,
  { surname }: NameColumns,
  { names, reporter }: Pick<Host, 'names' | 'reporter'>,
): void {
  const surnameOf = ({ cells }: Row): string => cells[surname ?? -1]?.trim() ?? '';
  const row = sample.slice(1).find((other) => names.dittoKind(surnameOf(other)) === 'perhaps');
  if (!row) return;
  const [line, text] = [row.line, surnameOf(row)];
  reporter.note(
    `Does "${text}" on line ${line} mean ditto? It is read as the surname ${text}. If it means ditto, write the surnames out first.`,
    { code: 'may-be-ditto', line, text },
  );
}

/** Finds the name columns and says which they are, or throws an error that says how to choose them. */
export function toList(table: Table, options: ColumnOptions & ParseOptions, { names, reporter }: Host): List {
  const { columns, notes } = findColumns(names, table, options);
  for (const note of isEmpty(table) ? [] : notes) reporter.note(...note);
  askAboutDitto(table, columns, { names, reporter });
  return { ...table, columns, order: options.order };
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
  writeTable(
    layout,
    additions,
    results,
    { ...options, sheetName: 'Names' },
    host.loadWorkbook,
    (message, notice) => host.reporter.note(message, notice),
  );
