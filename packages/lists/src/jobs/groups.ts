import type { PersonRecord } from '@litesets/match';
import { hasSurnamesOnly } from '../columns/parts.ts';
import type { Host } from '../job.ts';
import { noteColumnsThatCouldHelp } from './evidence/field-notes.ts';
import { otherColumns } from './evidence/fields.ts';
import { noteConflicts, pairsForReview, rowOf, weighLists } from './evidence/weigh-lists.ts';
import { type DupesOptions, type Group, type GroupMember, groupsByName } from './groups-by-name.ts';
import { type MatchOptions, type ReviewPair, usesEvidence } from './match-options.ts';
import { Records, readRows } from './records.ts';
import type { StoredList } from './stored-list.ts';
import { readWithin, type Within } from './within.ts';

/** The reason that stands beside the row without a verdict. */
export const LEADS_THE_GROUP = 'the others are compared with this row';

type MatchHost = Pick<Host, 'names' | 'reporter'>;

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
