import { link, type MatchOptions, type ReviewPair, runJob } from '@litesets/lists';
import { addTo, type Names } from '@litesets/match';
import { columnKeys, type Result, type Row } from '@litesets/tables';
import { likeliestFirst } from './doubts.ts';
import { collect, createHost, listOf, openChosen, ownRows } from './host.ts';
import { type Paged, toPages } from './pages.ts';
import type { ChosenList, Note, Rows } from './protocol.ts';

const MATCHES_ON_A_PAGE = 10;

export interface Linking {
  people: Rows;
  second: ChosenList;
  decisions: ReviewPair[];
  oneToOne: boolean;
  dates: MatchOptions['dates'];
}

export interface Linked {
  /** Everyone in the clean list, or some of them, or the rows of the second list that are nobody's. */
  views: Record<'everyone' | 'found' | 'missing' | 'unknown', Rows>;
  /** Each row of the second list that was given to a person, and that person. */
  matches: Paged<[Row, Row]>;
  doubtful: ReviewPair[];
  notes: Note[];
}

/**
 * The command's `link`, with the second list on the left, so that one member can have several payments. The results are
 * then told person by person.
 */
export async function linkLists(names: Names, { people, second, ...options }: Linking): Promise<Linked> {
  const host = createHost(names);
  const members = ownRows(people);
  let doubtful: ReviewPair[] = [];
  const job = link(names, listOf(people.list, members), {
    ...options,
    keepForReview(pairs) {
      doubtful = likeliestFirst(pairs);
    },
  });
  const rowsOfMember = new Map<number, Row[]>();
  const unknown: Result[] = [];

  const results = await collect(runJob(await openChosen(second, host), job, host));
  const undecided = new Set(doubtful.map(({ left }) => left.line));
  for (const { row, added } of results) {
    const line = job.additions.toJson(added).rightLine as number | null;
    if (line !== null) addTo(rowsOfMember, line, row);
    else if (!undecided.has(row.line)) unknown.push({ row, added: [] });
  }

  const listName = second.source.file.name.replace(/\.\w+$/, '');
  const headings = columnKeys(second.layout.header);
  const unsure = new Set(doubtful.map(({ right }) => right.line));
  const everyone = members.map((row) => {
    const found = rowsOfMember.get(row.line) ?? [];
    const status = found.length > 0 ? 'Yes' : unsure.has(row.line) ? 'Not sure' : 'No';
    const copies = headings.map((_, position) => found.map(({ cells }) => cells[position] ?? ''));
    return { row, added: [status, ...copies.map((cells) => (cells.some(Boolean) ? cells.join('; ') : ''))] };
  });
  const withStatus = (wanted: string): Result[] => everyone.filter(({ added }) => added[0] === wanted);
  const beside = (some: Result[]): Rows => ({
    list: people.list,
    added: [
      `In ${listName}`,
      ...headings.map((heading) =>
        people.list.layout.header.includes(heading) ? `${heading} (${listName})` : heading,
      ),
    ],
    copied: second.source,
    results: toPages(some),
  });
  const missing = withStatus('No').map(({ row }) => ({ row, added: [] }));
  const matches = members.flatMap((member) =>
    (rowsOfMember.get(member.line) ?? []).map((row): [Row, Row] => [row, member]),
  );
  return {
    views: {
      everyone: beside(everyone),
      found: beside(withStatus('Yes')),
      missing: { list: people.list, added: [], results: toPages(missing) },
      unknown: { list: second, added: [], results: toPages(unknown) },
    },
    matches: toPages(matches, MATCHES_ON_A_PAGE),
    doubtful,
    notes: host.reporter.notes,
  };
}
