import {
  type EvidenceMatching,
  linkRows,
  listed,
  type Matching,
  type NamedRecord,
  NameMatching,
  type PersonRecord,
  type RowLink,
  type Verdict,
} from '@litesets/match';
import { hasSurnamesOnly } from '../columns/parts.ts';
import type { Host } from '../job.ts';
import { noteColumnsThatCouldHelp } from './evidence/field-notes.ts';
import { otherColumns } from './evidence/fields.ts';
import { pairsForReview, rowOf, weighLists } from './evidence/weigh-lists.ts';
import { isFuzzy, type MatchOptions, type ReviewPair, usesEvidence } from './match-options.ts';
import { noteLargeBlocks } from './notes.ts';
import { Records, readRows } from './records.ts';
import type { StoredList } from './stored-list.ts';
import { readWithin, type Within } from './within.ts';

const MOST_LINES_NAMED = 5;

export interface LinkSettings extends MatchOptions {
  /** The right list's own headings for the `within` columns, in the same order. */
  rightWithin?: readonly string[];
  /** Give each right row to one left row at most. */
  oneToOne?: boolean;
}

/** What is said of one left row. */
export interface Link {
  outcome: Verdict['outcome'] | 'tie' | 'review' | 'none';
  reason: string;
  score?: number;
  /** The number of the right row that it takes. */
  right?: number;
}

export interface Links {
  /** Made as they are asked for, in the order of the left rows. */
  links: Iterable<Link>;
  /** By right row: how many left rows took it. */
  takers: number[];
  review: ReviewPair[];
}

/** By row, the records of a list. */
function addRecords(
  records: Records,
  list: StoredList,
  within: Within,
  byEvidence: boolean,
  { names }: Pick<Host, 'names'>,
): PersonRecord[][] {
  const byRow: PersonRecord[][] = Array(list.rows.count).fill([]);
  for (const row of readRows(names, list, within)) {
    const people = row.person.names;
    byRow[row.number] = byEvidence
      ? (people.length > 0 ? people : [undefined]).map((name) => records.add(row, name, list.side))
      : people.map((name) => records.addName(row, name, list.side));
  }
  return byRow;
}

function describe(
  link: Exclude<RowLink, { kind: 'none' }>,
  matching: Matching,
  right: StoredList,
  takers: number[],
): Link {
  const verdict = matching.explain(link.choice.record, link.choice.other);
  if (link.kind === 'match') {
    const isShared = (takers[link.row] as number) > 1;
    return {
      ...verdict,
      reason: verdict.reason + (isShared ? '; another left row has the same match' : ''),
      right: link.row,
    };
  }
  if (link.kind === 'tie') {
    const lines = link.rows.map((row) => right.rows.get(row).line);
    const named = lines.slice(0, MOST_LINES_NAMED).sort((a, b) => a - b);
    const all = listed(lines.length > named.length ? [...named, 'others'] : named);
    return { outcome: 'tie', reason: `right lines ${all} fit alike: ${verdict.reason}` };
  }
  const { line } = right.rows.get(link.row);
  return link.kind === 'taken'
    ? {
        outcome: 'none',
        reason: `right line ${line} matches, but it went to a left row that fits it as well or better`,
      }
    : {
        outcome: 'tie',
        reason: `right line ${line} fits another person on the left just as well: ${verdict.reason}`,
      };
}

/** The pairs that a person could settle for a left row that took nothing. */
function doubtfulPairsOf(
  matching: EvidenceMatching,
  records: PersonRecord[],
  link: RowLink,
): [PersonRecord, PersonRecord][] {
  if (link.kind === 'match' || link.kind === 'taken') return [];
  return records.flatMap((record) =>
    matching
      .possibleMatchesOf(record)
      .slice(0, MOST_LINES_NAMED)
      .map(({ other }): [PersonRecord, PersonRecord] => [record, other]),
  );
}

/** Finds the best right row for each left row. */
export function findLinks(
  left: StoredList,
  right: StoredList,
  options: LinkSettings,
  host: Pick<Host, 'names' | 'reporter'>,
): Links {
  const { names, reporter } = host;
  const { within = [], rightWithin = within } = options;
  const lists = [left, right];
  const progress = reporter.progress.bind(reporter);
  for (const { columns, side } of lists)
    if (hasSurnamesOnly(columns))
      reporter.note(`Warning: the ${side} list has surnames only, so a match may be a relative.`, {
        code: 'surnames-only',
        option: 'givenColumn',
      });
  const withins = readWithin(names, lists, [within, rightWithin], options.dates, reporter);
  const records = new Records(names, isFuzzy(options));
  const [lefts = []] = lists.map((list, side) =>
    addRecords(records, list, withins[side] as Within, usesEvidence(options), host),
  );
  const weighed = usesEvidence(options)
    ? weighLists(names, lists, withins, records, options, reporter)
    : undefined;
  const matching: Matching =
    weighed ?? new NameMatching(names, records.matcher, records.all as NamedRecord[], progress);
  if (!weighed) {
    noteLargeBlocks(matching.crowded, reporter);
    noteColumnsThatCouldHelp(
      lists.map((list, side) => otherColumns(names, list, withins[side]?.positions)),
      reporter,
    );
  }

  const found = linkRows(matching, lefts, Boolean(options.oneToOne), progress);
  const takers: number[] = Array(right.rows.count).fill(0);
  for (const link of found) if (link.kind === 'match') (takers[link.row] as number)++;
  const doubts = (row: number): [PersonRecord, PersonRecord][] =>
    weighed ? doubtfulPairsOf(weighed, lefts[row] ?? [], found[row] as RowLink) : [];

  function unlinked(row: number): Link {
    const [pair] = doubts(row);
    if (pair) {
      const { reason, score } = matching.explain(...pair);
      return {
        outcome: 'review',
        reason: `may be right line ${rowOf(lists, pair[1]).line}: ${reason}`,
        score,
      };
    }
    const isUsable = lefts[row]?.length !== 0;
    return {
      outcome: 'none',
      reason: isUsable
        ? 'no right row matches'
        : 'the row has no name, or a blank where --within needs a value',
    };
  }
  function* links(): Generator<Link> {
    for (const [row, link] of found.entries())
      yield link.kind === 'none' ? unlinked(row) : describe(link, matching, right, takers);
  }
  const review = weighed
    ? pairsForReview(
        lists,
        weighed,
        found.flatMap((_, row) => doubts(row)),
        options,
        reporter,
      )
    : [];
  return { links: links(), takers, review };
}
