import { type MatchOptions, merge, type ReviewPair, runJob, sort } from '@litesets/lists';
import type { Names } from '@litesets/match';
import type { SortOptions } from '@litesets/names';
import type { Result, Row } from '@litesets/tables';
import { likeliestFirst } from './doubts.ts';
import { inUsersWords } from './headings.ts';
import { collect, createHost, listOf, openChosen, type PageHost } from './host.ts';
import { type Paged, toPages } from './pages.ts';
import type { ChosenList, Note, Rows } from './protocol.ts';

const GROUPS_ON_A_PAGE = 5;

/** The rows whose names stay as they were written: those on `lines`, or with `areAllUndone` all the others. */
export interface Undone {
  areAllUndone: boolean;
  lines: ReadonlySet<number>;
}

export const isUndone = ({ areAllUndone, lines }: Undone, line: number): boolean =>
  areAllUndone !== lines.has(line);

export interface Cleaning {
  list: ChosenList;
  undone: Undone;
  matching: Pick<MatchOptions, 'decisions' | 'ignore' | 'dates'>;
  /** The lines of the rows that win where a person's rows disagree. */
  preferred: ReadonlySet<number>;
  /** How to sort by surname. Without it, the rows keep their order. */
  convention: SortOptions['convention'];
  /** Whether to add the columns that say what was merged. */
  showsMerging: boolean;
}

/** The rows of one person, and the one row that they became. */
export interface Joined {
  rows: Row[];
  merged: Row;
}

export interface Cleaned {
  people: Rows;
  rowCount: number;
  joined: Paged<Joined>;
  doubtful: ReviewPair[];
  notes: Note[];
}

async function bySurname(
  results: Result[],
  { list, convention }: Cleaning,
  host: PageHost,
): Promise<Result[]> {
  const byLine = new Map(results.map((result) => [result.row.line, result]));
  const rows = results.map(({ row }) => row);
  const job = sort(host.names, { convention, order: list.source.options.order });
  const sorted = await collect(runJob(listOf(list, rows), job, host));
  return sorted.map(({ row }) => byLine.get(row.line) as Result);
}

interface Merged extends Omit<Cleaned, 'people'> {
  results: Result[];
  addedColumns: readonly string[];
}

async function mergeList(names: Names, { list, undone, matching, preferred }: Cleaning): Promise<Merged> {
  const host = createHost(names);
  const rows = await collect((await openChosen(list, host)).batches);
  let doubtful: ReviewPair[] = [];
  const job = merge(names, {
    ...matching,
    isLeftAsWritten: (line) => isUndone(undone, line),
    isPreferred: (line) => preferred.has(line),
    keepForReview(pairs) {
      doubtful = likeliestFirst(pairs);
    },
  });
  const results = await collect(runJob(listOf(list, rows), job, host));
  const byLine = new Map(rows.map((row) => [row.line, row]));
  const joined = results.flatMap(({ row, added }): Joined[] => {
    const lines = job.additions.toJson(added).sourceLines as number[];
    return lines.length > 1 ? [{ rows: lines.map((line) => byLine.get(line) as Row), merged: row }] : [];
  });
  return {
    results,
    addedColumns: joined.length + doubtful.length > 0 ? job.additions.columns : [],
    rowCount: rows.length,
    joined: toPages(joined, GROUPS_ON_A_PAGE),
    doubtful,
    notes: host.reporter.notes,
  };
}

/** Merging is nearly all of the work, and another order of the rows need not repeat it. */
let last: { choices: string; merged: Merged } | undefined;

/** The command's `merge`, with what the page shows of it. */
export async function cleanList(names: Names, cleaning: Cleaning): Promise<Cleaned> {
  const { convention, showsMerging, ...forMerging } = cleaning;
  const choices = JSON.stringify(forMerging, (_, value) => (value instanceof Set ? [...value] : value));
  if (last?.choices !== choices) last = { choices, merged: await mergeList(names, cleaning) };
  const { results, addedColumns, ...found } = last.merged;
  const ordered = convention ? await bySurname(results, cleaning, createHost(names)) : results;
  return { ...found, people: inUsersWords(cleaning.list, showsMerging ? addedColumns : [], ordered) };
}
