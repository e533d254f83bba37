import { annotate, dupes, type ListJob, type MatchOptions, runJob, search, sort } from '@litesets/lists';
import type { Names } from '@litesets/match';
import type { SortOptions } from '@litesets/names';
import { inUsersWords } from './headings.ts';
import { collect, createHost, listOf, openChosen, ownRows } from './host.ts';
import type { ChosenList, Note, Rows } from './protocol.ts';

export type Job =
  | { kind: 'split' | 'sort'; options: SortOptions }
  | { kind: 'search'; query: string; options: MatchOptions }
  | { kind: 'dupes'; options: MatchOptions };

export interface JobRequest {
  job: Job;
  list: ChosenList;
  /** The clean list, if the job is to run on that and not on the file. */
  people?: Rows;
}

export interface JobResult {
  rows: Rows;
  rowsRead: number;
  groupCount: number;
  notes: Note[];
}

function listJob(names: Names, { job, list }: JobRequest): ListJob {
  if (job.kind === 'search') return search(names, job.query, job.options);
  if (job.kind === 'dupes') return dupes(names, job.options);
  return (job.kind === 'split' ? annotate : sort)(names, {
    ...job.options,
    order: list.source.options.order,
  });
}

export async function runOtherJob(names: Names, request: JobRequest): Promise<JobResult> {
  const { list, people } = request;
  const host = createHost(names);
  const job = listJob(names, request);
  const input = people ? listOf(list, ownRows(people)) : await openChosen(list, host);
  const results = await collect(runJob(input, job, host));
  const { columns } = job.additions;
  const { notes, rowsRead } = host.reporter;
  const groupCount = Number(results.at(-1)?.added[columns.indexOf('group')] ?? 0);
  return { rows: inUsersWords(list, columns, results), rowsRead, groupCount, notes };
}
