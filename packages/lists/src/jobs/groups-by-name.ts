import { foldKey } from '@litesets/clean';
import { addTo, type NamedRecord, NameMatching, type PersonRecord, type Verdict } from '@litesets/match';
import type { ParsedName } from '@litesets/names';
import type { Host, Reporter } from '../job.ts';
import type { MatchOptions } from './match-options.ts';
import { noteLargeBlocks } from './notes.ts';
import { type ReadRow, Records, readRows } from './records.ts';
import type { StoredList } from './stored-list.ts';
import type { Within } from './within.ts';

/** A longer list is matched in parts, where its names allow it. A part is smaller, since it is matched beside the garbage of the last. */
const [MOST_ROWS_AT_ONCE, ROWS_IN_A_PART] = [1_100_000, 600_000];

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

export interface Group {
  members: GroupMember[];
  /** Whether every row in it names several people. */
  isOfCouples: boolean;
}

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

export function groupsByName(
  list: StoredList,
  within: Within,
  options: DupesOptions,
  host: Pick<Host, 'names' | 'reporter'>,
): Group[] {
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
