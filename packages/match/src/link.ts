import type { Matching, PersonRecord, Progress, RecordMatch } from './records.ts';

/** A left row is held against this many of its matches, and a tie keeps this many right rows. */
const [MOST_RIVALS, MOST_TIED] = [24, 6];

/** A match, with the left record that has it. */
export interface Choice extends RecordMatch {
  record: PersonRecord;
}

/** What was found for one left row. */
export type RowLink =
  | { kind: 'match'; choice: Choice; row: number }
  /** Several right rows fit alike. */
  | { kind: 'tie'; choice: Choice; rows: number[] }
  /** One to one, another person on the left fits its right row just as well. */
  | { kind: 'contested'; choice: Choice; row: number }
  /** One to one, its right row went to another left row. */
  | { kind: 'taken'; choice: Choice; row: number }
  | { kind: 'none' };

const NONE: RowLink = { kind: 'none' };

/** Of two that are as strong, a Jnr is nearer to a Jnr than to a name that does not say, and a couple to a couple. */
function likeness({ record, other }: Choice): number {
  const isShared = (mark: 'generation' | 'sex'): boolean =>
    Boolean(record.name?.[mark]) && record.name?.[mark] === other.name?.[mark];
  return (
    Number(isShared('generation')) + Number(isShared('sex')) + Number(record.isShared === other.isShared)
  );
}

const bestFirst = (a: Choice, b: Choice): number =>
  a.strength === b.strength ? likeness(b) - likeness(a) : b.strength - a.strength;

/** The best right row for the records of one left row, among those that are open to it. */
function choose(
  matching: Matching,
  records: PersonRecord[],
  isOpen: (row: number, choice: Choice) => boolean,
): RowLink {
  const openRows = (choice: Choice): number[] =>
    choice.other.rows.slice(0, MOST_TIED).filter((row) => isOpen(row, choice));
  const choices = records
    .flatMap((record) =>
      matching
        .matchesOf(record)
        .slice(0, MOST_RIVALS)
        .map((match) => ({ ...match, record })),
    )
    .sort(bestFirst);
  const [best, ...others] = choices.filter((choice) => openRows(choice).length > 0);
  if (!best)
    return choices[0] ? { kind: 'taken', choice: choices[0], row: choices[0].other.rows[0] as number } : NONE;
  const isTied = (other: Choice): boolean =>
    bestFirst(best, other) === 0 ||
    (other.strength < best.strength && other.record === best.record && matching.isRival(best, other));
  const rows = [...new Set([best, ...others.filter(isTied)].flatMap(openRows))];
  return rows.length > 1
    ? { kind: 'tie', choice: best, rows: rows.slice(0, MOST_TIED) }
    : { kind: 'match', choice: best, row: rows[0] as number };
}

/** Each right row goes to the left row that fits it best, or the first of equals, and the loser tries its next match. */
function linkOneToOne(matching: Matching, lefts: PersonRecord[][], progress: Progress): RowLink[] {
  const links = lefts.map((): RowLink => NONE);
  const holders = new Map<number, { left: number; choice: Choice }>();

  function place(first: number): void {
    for (let left: number | undefined = first; left !== undefined; ) {
      const link = choose(matching, lefts[left] ?? [], (row, choice) => {
        const holder = holders.get(row);
        return !holder || bestFirst(choice, holder.choice) < 0;
      });
      links[left] = link;
      if (link.kind !== 'match') return;
      const displaced = holders.get(link.row)?.left;
      holders.set(link.row, { left, choice: link.choice });
      left = displaced;
    }
  }

  for (const left of lefts.keys()) {
    progress('choosing', left, lefts.length);
    place(left);
  }
  // A tie is settled if all but one of its right rows have gone to others since.
  for (const left of lefts.keys()) if (links[left]?.kind === 'tie') place(left);
  for (const [left, link] of links.entries()) {
    const holder = link.kind === 'taken' && holders.get(link.row);
    if (!holder || bestFirst(link.choice, holder.choice) !== 0) continue;
    if (matching.mayBeOnePerson(link.choice.record, holder.choice.record)) continue;
    links[left] = { ...link, kind: 'contested' };
    links[holder.left] = { ...link, kind: 'contested', choice: holder.choice };
  }
  return links;
}

/** For each left row, given as its records, the right row that it is taken to be. */
export function linkRows(
  matching: Matching,
  lefts: PersonRecord[][],
  isOneToOne: boolean,
  progress: Progress,
): RowLink[] {
  if (isOneToOne) return linkOneToOne(matching, lefts, progress);
  return lefts.map((records, left) => {
    progress('choosing', left, lefts.length);
    return choose(matching, records, () => true);
  });
}
