import { type Host, type List, openListTable } from '@litesets/lists';
import type { Names } from '@litesets/match';
import type { Batches, Row, Table } from '@litesets/tables';
import { allItems } from './pages.ts';
import type { ChosenList, Rows, Source } from './protocol.ts';
import { PageReporter } from './reporter.ts';
import { loadWorkbook } from './workbook.ts';

const BATCH_SIZE = 1000;

export type PageHost = Host & { reporter: PageReporter };

export function createHost(names: Names): PageHost {
  const reporter = new PageReporter();
  return { names, reporter, loadWorkbook: () => loadWorkbook(reporter) };
}

export const openSource = ({ id, file, options }: Source, host: PageHost): Promise<Table> =>
  openListTable(
    host.reporter.read(file),
    { ...options, fileName: file.name },
    { ...host, loadWorkbook: () => loadWorkbook(host.reporter, id) },
  );

/** What is said while the file is opened is dropped, since the user saw it on choosing the file. */
export async function openChosen({ source, columns }: ChosenList, host: PageHost): Promise<List> {
  const told = host.reporter.notes.length;
  const table = await openSource(source, host);
  host.reporter.notes.length = told;
  return { ...table, columns, order: source.options.order };
}

export function* inBatches<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) yield items.slice(start, start + BATCH_SIZE);
}

export async function collect<Item>(batches: Batches<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const batch of batches) for (const item of batch) items.push(item);
  return items;
}

/** A list for a job, out of rows that were read before. */
export const listOf = ({ source, layout, columns }: ChosenList, rows: Row[]): List => ({
  ...layout,
  columns,
  order: source.options.order,
  sample: rows.slice(0, BATCH_SIZE),
  batches: inBatches(rows),
});

export const ownRows = ({ results }: Rows): Row[] => allItems(results).map(({ row }) => row);
