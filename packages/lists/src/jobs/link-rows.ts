import type { Reporter } from '../job.ts';
import { bestMatches } from './matching/best-match.ts';
import { Bins } from './matching/bins.ts';
import type { Enrolment } from './matching/enrolment.ts';
import { findPairs } from './matching/pairs.ts';
import { Roster } from './matching/roster.ts';
import type { Register } from './register.ts';
import { NO_ROW } from './row-store.ts';
import { type Verdict, type Verdicts, verdictOn } from './verdicts.ts';

const MOST_LINES_NAMED = 5;

/** By left row: its right row or NO_ROW, and the number of its verdict. */
export type Links = Record<'rights' | 'verdicts', Int32Array>;

function tieOf(rows: Set<number>, lines: Int32Array, [, reason]: Verdict): Verdict {
  const named = [...rows]
    .slice(0, MOST_LINES_NAMED)
    .map((row) => lines[row] as number)
    .sort((a, b) => a - b);
  const last = rows.size > named.length ? 'others' : named.pop();
  return ['tie', `right lines ${named.join(', ')} and ${last} fit alike: ${reason}`, ''];
}

export function linkRows(
  left: Register,
  right: Register,
  enrolment: Enrolment,
  verdicts: Verdicts,
  reporter: Reporter,
): Links {
  const progress: Reporter['progress'] = (task, done, total) => reporter.progress(task, done, total);
  const lefts = left.enrol(enrolment, progress);
  const firstRight = enrolment.entries.size;
  const rights = right.enrol(enrolment, progress);
  const roster = new Roster(enrolment);
  const edges = findPairs(roster, progress, firstRight);

  const { count } = left.rows;
  const entriesOf = new Bins(lefts.rows, count, lefts.entries);
  const rowsOf = new Bins(rights.entries, roster.size, rights.rows);
  const lines = right.rows.lines();
  const unusable = verdicts.add(['none', 'the row has no name, or a blank where --within needs a value', '']);
  const unmatched = verdicts.add(['none', 'no right row matches', '']);

  function judge(entries: Int32Array): [right: number, verdict: number] {
    const choices = bestMatches(roster, edges, entries);
    const [best] = choices;
    if (!best) return [NO_ROW, entries.length === 0 ? unusable : unmatched];
    const verdict = verdictOn(roster, best.left, best.entry);
    if (choices.length === 1 && rowsOf.size(best.entry) === 1)
      return [rowsOf.first(best.entry), verdicts.add(verdict)];
    const rows = new Set(
      choices.flatMap(({ entry }) => [...rowsOf.of(entry).subarray(0, MOST_LINES_NAMED + 1)]),
    );
    return rows.size > 1
      ? [NO_ROW, verdicts.add(tieOf(rows, lines, verdict))]
      : [[...rows][0] as number, verdicts.add(verdict)];
  }

  const links = { rights: new Int32Array(count), verdicts: new Int32Array(count) };
  // A name that comes again has the answer that it had in its first row.
  const firstRowOf = new Int32Array(firstRight).fill(NO_ROW);
  for (let row = 0; row < count; row++) {
    progress('choosing', row, count);
    const entries = entriesOf.of(row);
    const earlier = entries.length === 1 ? (firstRowOf[entries[0] as number] as number) : NO_ROW;
    [links.rights[row], links.verdicts[row]] =
      earlier === NO_ROW
        ? judge(entries)
        : [links.rights[earlier] as number, links.verdicts[earlier] as number];
    if (entries.length === 1) firstRowOf[entries[0] as number] = row;
  }
  return links;
}
