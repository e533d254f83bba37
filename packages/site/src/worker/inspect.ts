import { type NameColumns, toList } from '@litesets/lists';
import type { Names } from '@litesets/match';
import type { Layout } from '@litesets/tables';
import { createHost, openSource } from './host.ts';
import type { Failure, Note, Source } from './protocol.ts';
import { failureOf } from './reporter.ts';
import { sheetsOf } from './workbook.ts';

const PREVIEW_ROWS = 4;

/** The start of a file. With a `failure`, as much as was learnt before it. */
export interface Outline {
  /** The sheets that the user may choose from. */
  sheets: string[];
  layout?: Layout;
  sample: string[][];
  columns: NameColumns;
  notes: Note[];
  /** What was said about the choice of columns. */
  columnNotes: Note[];
  failure?: Failure;
}

export async function inspect(names: Names, source: Source): Promise<Outline> {
  const host = createHost(names);
  const { notes } = host.reporter;
  const outline: Outline = { sheets: [], sample: [], columns: {}, notes, columnNotes: [] };
  try {
    const table = await openSource(source, host);
    const { sample, batches: _batches, source: _workbook, ...layout } = table;
    outline.notes = notes.splice(0);
    outline.columnNotes = notes;
    outline.layout = layout;
    outline.sample = sample.slice(0, PREVIEW_ROWS).map(({ cells }) => cells);
    if (sample.length > 0) outline.columns = toList(table, source.options, host).columns;
  } catch (error) {
    outline.failure = failureOf(error);
  }
  outline.sheets = sheetsOf(source.id)
    .filter(({ name, rows, isHidden }) => rows.length > 0 && (!isHidden || name === source.options.sheet))
    .map(({ name }) => name);
  return outline;
}
