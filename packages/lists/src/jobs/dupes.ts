import type { Name, Names } from '@litesets/names';
import type { Result, Row } from '@litesets/tables';
import type { Host, ListJob } from '../job.ts';
import { readPeople } from '../people.ts';
import { ExternalSort } from './external-sort.ts';
import { forenameKeys, groupDuplicates } from './group-duplicates.ts';

type Entry = [initial: string, name: Name, row: Row];
type Finding = [firstLine: number, row: Row, outcome: string, reason: string];

/** Rows by name, for one first initial at a time: names with different ones never match. */
function* byInitial(sorter: ExternalSort<Entry>): Generator<Map<string, { name: Name; rows: Row[] }>> {
  let current: string | undefined;
  let people = new Map<string, { name: Name; rows: Row[] }>();
  for (const batch of sorter.batches()) {
    for (const [initial, name, row] of batch) {
      if (initial !== current && people.size > 0) {
        yield people;
        people = new Map();
      }
      current = initial;
      const id = typeof name === 'string' ? name : `${name.given}\n${name.surname}`;
      const known = people.get(id);
      if (known) known.rows.push(row);
      else people.set(id, { name, rows: [row] });
    }
  }
  yield people;
}

function findGroups({ names, openScratchFile }: Host, sorter: ExternalSort<Entry>): ExternalSort<Finding> {
  const findings = new ExternalSort<Finding>(openScratchFile);
  for (const partition of byInitial(sorter)) {
    const people = [...partition.values()];
    for (const group of groupDuplicates(
      names,
      people.map(({ name }) => name),
    )) {
      const members = group.flatMap(({ position, match }) =>
        (people[position]?.rows ?? []).map((row) => ({ row, match })),
      );
      const leader = members[0]?.row;
      if (!leader || members.length < 2) continue;
      const firstLine = members.reduce((least, { row }) => Math.min(least, row.line), Infinity);
      for (const { row, match } of members) {
        const reason =
          row === leader
            ? 'the others are compared with this row'
            : match?.reasons.join('; ') || 'the names are the same';
        findings.add(String(firstLine).padStart(12, '0'), [
          firstLine,
          row,
          row === leader ? '' : (match?.outcome ?? 'exact'),
          reason,
        ]);
      }
    }
  }
  return findings;
}

export function dupes(names: Names): ListJob {
  return {
    additions: {
      columns: ['group', 'line', 'match', 'reason'],
      toJson: ([group, line, outcome, reason]) => ({
        group: Number(group),
        line: Number(line),
        outcome,
        reason,
      }),
    },
    async *run(list, host) {
      const sorter = new ExternalSort<Entry>(host.openScratchFile);
      for await (const batch of readPeople(list, host)) {
        for (const { row, name } of batch) {
          if (!name) continue;
          const initial = String(forenameKeys(names, name).forenames[0]?.charCodeAt(0) ?? '');
          sorter.add(initial, [initial, name, row]);
        }
      }
      let group = 0;
      let current = 0;
      for (const batch of findGroups(host, sorter).batches()) {
        yield batch.map(([firstLine, row, outcome, reason]): Result => {
          if (firstLine !== current) group++;
          current = firstLine;
          return { row, added: [String(group), String(row.line), outcome, reason] };
        });
      }
      if (group === 0) host.reporter.note('No likely duplicates.');
    },
  };
}
