import type { Names } from '@litesets/match';
import type { Result, Row } from '@litesets/tables';
import { hasSurnamesOnly } from '../columns/parts.ts';
import type { Host, ListJob, Reporter } from '../job.ts';
import { Findings } from './findings.ts';
import { Bins } from './matching/bins.ts';
import { Enrolment } from './matching/enrolment.ts';
import { groupDuplicates } from './matching/group-duplicates.ts';
import { Roster } from './matching/roster.ts';
import { fuzzyHint } from './notes.ts';
import { type MatchOptions, Register } from './register.ts';
import { scoreAsJson, Verdicts, verdictOn } from './verdicts.ts';
import { settleColumns, Within } from './within.ts';

/** In names. Several loads are smaller, because each is matched beside the garbage of the last. */
const [ONE_LOAD, EACH_OF_SEVERAL] = [1_100_000, 600_000];

export interface DupesOptions extends MatchOptions {
  /** How many names are matched at a time, where their first initials allow it. */
  namesInMemory?: number;
}

/** The shelves, packed into as few loads as will do. */
function loadsOf(sizes: readonly number[], most: number): number[][] {
  const loads: { shelves: number[]; size: number }[] = [];
  for (const [shelf, size] of [...sizes.entries()].sort(([, a], [, b]) => b - a)) {
    if (size === 0) break;
    const load = loads.find((other) => other.size + size <= most) ?? { shelves: [], size: 0 };
    if (load.size === 0) loads.push(load);
    load.shelves.push(shelf);
    load.size += size;
  }
  return loads.map(({ shelves }) => shelves);
}

function findGroups(
  register: Register,
  options: DupesOptions,
  verdicts: Verdicts,
  names: Names,
  { reporter, collectSooner }: Host,
): Findings {
  const total = register.sizes.reduce((sum, size) => sum + size);
  const findings = new Findings(total);
  const leading = verdicts.add(['', 'the others are compared with this row', '']);
  const same = verdicts.add(['exact', 'the names are the same', '1']);
  const most = options.namesInMemory ?? (total > ONE_LOAD ? EACH_OF_SEVERAL : total);
  const loads = options.fuzzy || total <= most ? [undefined] : loadsOf(register.sizes, most);
  if (loads.length > 1) collectSooner?.();
  loads.forEach((shelves, index) => {
    const part = loads.length > 1 ? `part ${index + 1} of ${loads.length}: ` : '';
    const progress: Reporter['progress'] = (task, done, all) => reporter.progress(part + task, done, all);
    const enrolment = new Enrolment(names, options.fuzzy);
    const { rows, entries } = register.enrol(enrolment, progress, shelves);
    const roster = new Roster(enrolment);
    const rowsOf = new Bins(entries, roster.size, rows);
    for (const members of groupDuplicates(roster, progress)) {
      const leader = members[0] as number;
      if (members.length === 1 && rowsOf.size(leader) === 1) continue;
      // Both of a couple may match one name, but their row is listed once.
      const listed = members.some((entry) => roster.isShared(entry)) ? new Set<number>() : undefined;
      for (const entry of members) {
        const verdict = entry === leader ? same : verdicts.add(verdictOn(roster, leader, entry));
        for (let at = rowsOf.start(entry); at < rowsOf.start(entry + 1); at++) {
          const row = rowsOf.items[at] as number;
          if (!listed?.has(row)) findings.add(row, at === rowsOf.start(leader) ? leading : verdict);
          listed?.add(row);
        }
      }
      findings.endGroup(members.every((entry) => roster.isShared(entry)));
    }
  });
  return findings;
}

export function dupes(names: Names, options: DupesOptions = {}): ListJob {
  const { fuzzy } = options;
  return {
    additions: {
      columns: ['group', 'line', 'match', 'reason', ...(fuzzy ? ['score'] : [])],
      toJson: ([group, line, outcome, reason, score]) => ({
        group: Number(group),
        line: Number(line),
        outcome,
        reason,
        ...(fuzzy && { score: scoreAsJson(score) }),
      }),
    },
    async *run(list, host) {
      const { reporter } = host;
      const within = new Within(list.header, options.within);
      if (hasSurnamesOnly(list.columns))
        reporter.note(
          'Warning: the list has surnames only, so a group may be a family and not one person. If it has given names, choose them with --given-column.',
        );
      const register = new Register(within, host);
      try {
        await register.read(list, options, !fuzzy);
        settleColumns([within], options.dates, reporter);
        const verdicts = new Verdicts();
        const found = findGroups(register, options, verdicts, names, host).inOrder(register.rows.count);
        let place = 0;
        for (const rows of register.rows.pick(found.rows)) {
          yield (rows as Row[]).map((row): Result => {
            const [outcome, reason, score] = verdicts.get(found.verdicts[place] as number);
            const added = [String(found.groups[place++]), String(row.line), outcome, reason];
            if (fuzzy) added.push(score);
            return { row, added };
          });
        }
        if (place === 0) reporter.note(`No likely duplicates.${fuzzyHint(fuzzy)}`);
      } finally {
        register.close();
      }
    },
  };
}
