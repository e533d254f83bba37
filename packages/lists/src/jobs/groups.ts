import { foldKey } from '@litesets/clean';
import { addTo, type NamedRecord, NameMatching, type PersonRecord, type Verdict } from '@litesets/match';
import type { ParsedName } from '@litesets/names';
import { hasSurnamesOnly } from '../columns/parts.ts';
import type { Host, Reporter } from '../job.ts';
import { noteColumnsThatCouldHelp, otherColumns } from './evidence/fields.ts';
import { noteConflicts, pairsForReview, rowOf, weighLists } from './evidence/weigh-lists.ts';
import { type MatchOptions, type ReviewPair, usesEvidence } from './match-options.ts';
import { noteLargeBlocks } from './notes.ts';
import { type ReadRow, Records, readRows } from './records.ts';
import type { StoredList } from './stored-list.ts';
import { readWithin, type Within } from './within.ts';

/** A longer list is matched in parts, where its names allow it. A part is smaller, since it is matched beside the garbage of the last. */
const [MOST_ROWS_AT_ONCE, ROWS_IN_A_PART] = [1_100_000, 600_000];

/** The reason that stands beside the row without a verdict. */
export const LEADS_THE_GROUP = 'the others are compared with this row';

export interface DupesOptions extends MatchOptions {
  /** How many names are matched at a time, where their first initials allow it. */
  namesInMemory?: number;
}

export interface GroupMember {
  /** The number of its row. */
  row: number;
  /** Undefined for the row that the others are compared with. */
  verdict: Verdict | undefined;
}

interface Group {
  members: GroupMember[];
  /** Whether every row in it names several people. */
  isOfCouples: boolean;
}

type MatchHost = Pick<Host, 'names' | 'reporter'>;

const initialOf = ({ given, surname }: ParsedName): string =>
  surname ? foldKey(given.slice(0, 3)).charAt(0) : '';

/** Strict matching never joins two first initials, so a long list can be matched a few initials at a time. */
function partsOf(rows: Iterable<ReadRow>, most: number): { initials: Set<string>; numbers: number[] }[] {
  const byInitial = new Map<string, number[]>();
  for (const { number, person } of rows)
    for (const name of person.names) addTo(byInitial, initialOf(name), number);
  const parts: { initials: Set<string>; numbers: number[] }[] = [];
  for (const [initial, numbers] of [...byInitial].sort(([, a], [, b]) => b.length - a.length)) {
    const part = parts.find((other) => other.numbers.length + numbers.length <= most);
    if (!part) parts.push({ initials: new Set([initial]), numbers });
    else [part.initials, part.numbers] = [part.initials.add(initial), part.numbers.concat(numbers)];
  }
  return parts;
}

function groupOf([leader, ...others]: PersonRecord[], explain: (record: PersonRecord) => Verdict): Group {
  const records = [leader as PersonRecord, ...others];
  // Both of a couple may match one name, but their row is listed once.
  const members = new Map<number, GroupMember>();
  for (const record of records) {
    const verdict = explain(record);
    for (const row of record.rows)
      if (!members.has(row)) members.set(row, { row, verdict: members.size === 0 ? undefined : verdict });
  }
  return { members: [...members.values()], isOfCouples: records.every(({ isShared }) => isShared) };
}

function groupsByName(list: StoredList, within: Within, options: DupesOptions, host: MatchHost): Group[] {
  const { names, reporter } = host;
  const { fuzzy = false } = options;
  const groups: Group[] = [];
  const verdicts = new Map<string, Verdict>();
  let crowded = 0;

  function match(rows: Iterable<ReadRow>, progress: Reporter['progress'], initials?: Set<string>): void {
    const records = new Records(names, fuzzy);
    for (const row of rows)
      for (const name of row.person.names) {
        // Unless the matching is fuzzy, a surname alone meets only others such.
        const scope = fuzzy || (name.surname && name.given) ? row.scope : `${row.scope}\t-`;
        if (!initials || initials.has(initialOf(name))) records.addName({ ...row, scope }, name);
      }
    const matching = new NameMatching(names, records.matcher, records.all as NamedRecord[], progress);
    crowded += matching.crowded;
    for (const cluster of matching.clusters()) {
      const leader = cluster[0] as NamedRecord;
      if (cluster.length === 1 && leader.rows.length === 1) continue;
      // A long list has few distinct verdicts, so equal ones are kept once.
      const group = groupOf(cluster, (record) => {
        const verdict = matching.explain(leader, record as NamedRecord);
        const key = `${verdict.outcome} ${verdict.score} ${verdict.reason}`;
        return verdicts.get(key) ?? (verdicts.set(key, verdict) && verdict);
      });
      if (group.members.length > 1) groups.push(group);
    }
  }

  const { count } = list.rows;
  const most = options.namesInMemory ?? (count > MOST_ROWS_AT_ONCE ? ROWS_IN_A_PART : count);
  if (fuzzy || count <= most)
    match(readRows(names, list, within), (...progress) => reporter.progress(...progress));
  else {
    const parts = partsOf(readRows(names, list, within), most);
    for (const [index, { initials, numbers }] of parts.entries()) {
      const label = `part ${index + 1} of ${parts.length}`;
      const progress: Reporter['progress'] = (task, done, total) =>
        reporter.progress(`${label}: ${task}`, done, total);
      // Its bad rows have been reported already.
      const quiet = { ...list, reporter: { ...reporter, progress, badRow() {} } };
      match(readRows(names, quiet, within, new Set(numbers.sort((a, b) => a - b))), progress, initials);
    }
  }
  noteLargeBlocks(crowded, reporter);
  return groups;
}

function groupsByEvidence(
  list: StoredList,
  within: Within,
  options: MatchOptions,
  { names, reporter }: MatchHost,
): [Group[], ReviewPair[]] {
  const records = new Records(names, true);
  for (const row of readRows(names, list, within))
    for (const name of row.person.names.length > 0 ? row.person.names : [undefined]) records.add(row, name);
  const matching = weighLists(names, [list], [within], records, options, reporter);
  const groups: Group[] = [];
  for (const cluster of matching.clusters()) {
    if (cluster.length === 1) continue;
    const members = cluster.map((record) => {
      const closest = matching.closestInCluster(record) as PersonRecord;
      const verdict = matching.explain(record, closest);
      const reason = `compared with line ${rowOf([list], closest).line}: ${verdict.reason}`;
      return { row: record.rows[0] as number, verdict: { ...verdict, reason } };
    });
    groups.push({ members, isOfCouples: cluster.every(({ isShared }) => isShared) });
  }
  noteConflicts(list, matching, reporter);
  return [groups, pairsForReview([list], matching, matching.doubtfulPairs(), options, reporter)];
}

/** A couple that is listed twice makes a group for each of them. One that another group holds whole is dropped. */
function withoutRepeats(groups: Group[]): Group[] {
  const ofCouples = groups.filter(({ isOfCouples }) => isOfCouples);
  const groupsOf = new Map(
    ofCouples.flatMap(({ members }) => members.map(({ row }) => [row, [] as Group[]])),
  );
  for (const group of groups) for (const { row } of group.members) groupsOf.get(row)?.push(group);
  const repeats = new Set<Group>();
  for (const group of ofCouples.reverse()) {
    const [first = [], ...rest] = group.members.map(({ row }) => groupsOf.get(row));
    const holdsIt = (other: Group): boolean =>
      other !== group && !repeats.has(other) && rest.every((some) => some?.includes(other));
    if (first.some(holdsIt)) repeats.add(group);
  }
  return groups.filter((group) => !repeats.has(group));
}

/** By their first rows, and then by their last. */
function inOrder(groups: Group[]): GroupMember[][] {
  return groups
    .map(({ members }) => ({
      members,
      first: members.reduce((least, { row }) => Math.min(least, row), Infinity),
      last: members.reduce((most, { row }) => Math.max(most, row), 0),
    }))
    .sort((a, b) => a.first - b.first || a.last - b.last)
    .map(({ members }) => members);
}

export function warnOfSurnamesOnly({ columns, reporter }: StoredList): void {
  if (hasSurnamesOnly(columns))
    reporter.note(
      'Warning: the list has surnames only, so a group may be a family and not one person. If it has given names, choose them with --given-column.',
      { code: 'surnames-only', option: 'givenColumn' },
    );
}

/** The groups of rows that are taken for one person, and the pairs for `keepForReview`. */
export function findGroups(
  list: StoredList,
  options: DupesOptions,
  host: MatchHost,
): { groups: GroupMember[][]; review: ReviewPair[] } {
  const { names, reporter } = host;
  warnOfSurnamesOnly(list);
  const [within] = readWithin(names, [list], [options.within ?? []], options.dates, reporter) as [Within];
  const [groups, review] = usesEvidence(options)
    ? groupsByEvidence(list, within, options, host)
    : [groupsByName(list, within, options, host), []];
  if (!usesEvidence(options))
    noteColumnsThatCouldHelp([otherColumns(names, list, within.positions)], reporter);
  return { groups: inOrder(withoutRepeats(groups)), review };
}
