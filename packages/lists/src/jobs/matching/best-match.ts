import { type Edge, type Edges, isRival } from './edges.ts';
import type { Roster } from './roster.ts';

const MOST_RIVALS = 24;

/** A match, and the entry on the left that has it. */
export interface Choice extends Edge {
  left: number;
}

/** The best match of one row's entries, and after it any that cannot be told from it. */
export function bestMatches(roster: Roster, edges: Edges, entries: Iterable<number>): Choice[] {
  const choices: Choice[] = [];
  for (const left of entries)
    for (const { entry, rank, score } of edges.of(left)) choices.push({ entry, rank, score, left });
  if (choices.length < 2) return choices;
  // Of two that score alike, a Jnr is nearer to a Jnr than to a name that does not say, and a couple to a couple.
  const likeness = ({ left, entry }: Choice): number => {
    const [a, b] = [roster.marks(left), roster.marks(entry)];
    const marks =
      Number(a.generation !== '' && a.generation === b.generation) + Number(a.sex !== '' && a.sex === b.sex);
    return marks + Number(roster.isShared(left) === roster.isShared(entry));
  };
  const order = (a: Choice, b: Choice): number => b.score - a.score || likeness(b) - likeness(a);
  const [best, ...others] = choices.sort(order).slice(0, MOST_RIVALS) as [Choice, ...Choice[]];
  const isTied = (other: Choice): boolean =>
    order(best, other) === 0 ||
    (other.score < best.score && other.left === best.left && isRival(roster, best, other));
  return [best, ...others.filter(isTied)];
}
