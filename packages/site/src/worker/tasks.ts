import {
  annotate,
  dupes,
  type Host,
  type ListJob,
  type NameColumns,
  openListTable,
  runJob,
  search,
  sort,
  toList,
  writeList,
} from '@litesets/lists';
import type { Names } from '@litesets/match';
import type { Layout, Table } from '@litesets/tables';
import { fromPages, toPages } from './pages.ts';
import type { Answer, Job, Outline, Source } from './protocol.ts';
import { PageReporter } from './reporter.ts';
import { loadWorkbook, sheetsOf } from './workbook.ts';

const PREVIEW_ROWS = 4;

type PageHost = Host & { reporter: PageReporter };

function hostFor(names: Names, { id }: Source): PageHost {
  const reporter = new PageReporter();
  return { names, reporter, loadWorkbook: () => loadWorkbook(id, reporter) };
}

const openSource = ({ file, options }: Source, host: PageHost): Promise<Table> =>
  openListTable(host.reporter.read(file), { ...options, fileName: file.name }, host);

const layoutOf = ({ sample: _sample, batches: _batches, ...layout }: Table): Layout => layout;

function listJob(names: Names, job: Job): ListJob {
  if (job.kind === 'search') return search(names, job.query, job.options);
  if (job.kind === 'dupes') return dupes(names, job.options);
  return (job.kind === 'tidy' ? annotate : sort)(names, job.options);
}

export interface Work {
  source: Source;
  job: Job;
  columns: NameColumns;
}

export async function inspect(names: Names, source: Source): Promise<Outline> {
  const host = hostFor(names, source);
  const { notes } = host.reporter;
  const outline: Outline = { sheets: [], sample: [], columns: {}, notes, columnNotes: [] };
  try {
    const table = await openSource(source, host);
    outline.notes = notes.splice(0);
    outline.columnNotes = notes;
    outline.layout = layoutOf(table);
    outline.sample = table.sample.slice(0, PREVIEW_ROWS).map(({ cells }) => cells);
    outline.columns = toList(table, source.options, host).columns;
  } catch (error) {
    outline.error = (error as Error).message;
  }
  outline.sheets = sheetsOf(source.id).flatMap(({ name, rows }) => (rows.length > 0 ? name : []));
  return outline;
}

export async function run(names: Names, { source, job, columns }: Work): Promise<Answer> {
  const host = hostFor(names, source);
  const work = listJob(names, job);
  const table = await openSource(source, host);
  const addedColumns = work.additions.columns;
  const paged = await toPages(runJob({ ...table, columns }, work, host), addedColumns.indexOf('group'));
  const { notes, badRows, rowsRead } = host.reporter;
  return { ...paged, layout: layoutOf(table), addedColumns, notes, badRows, rowsRead };
}

export async function save(
  names: Names,
  { source, job, layout, pages, extension }: Work & Pick<Answer, 'layout' | 'pages'> & { extension: string },
): Promise<Blob> {
  const host = hostFor(names, source);
  const results = fromPages(pages, (share) =>
    host.reporter.show(share < 1 ? { text: 'Writing the rows', share } : { text: 'Finishing the file' }),
  );
  const pieces: BlobPart[] = [];
  for await (const piece of writeList(layout, listJob(names, job).additions, results, { extension }, host))
    pieces.push(piece as BlobPart);
  return new Blob(pieces, { type: 'application/octet-stream' });
}
