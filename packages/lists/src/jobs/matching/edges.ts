import { OUTCOMES, type Step, scoreOf } from '@litesets/match';
import { Grid } from './grid.ts';
import type { Roster } from './roster.ts';

export const INITIALS: number = OUTCOMES.indexOf('initials');
const NICKNAME = OUTCOMES.indexOf('nickname');

/** An entry that matches another, and how well. */
export interface Edge {
  entry: number;
  rank: number;
  /** In thousandths. */
  score: number;
}

const [FROM, TO, WEAKNESS] = [0, 1, 2];
const BEST_SCORE = 1000;
const ENTRIES = 2 ** 31;

/** The matches of each entry. */
export class Edges {
  #found = new Grid(3);
  #starts = new Int32Array(1);
  /** Entry after entry, each match as one number that sorts the better first. */
  #matches = new Float64Array(0);

  add(from: number, to: number, step: Step): void {
    const row = this.#found.addRow();
    const lost = BEST_SCORE - Math.round(scoreOf(step) * BEST_SCORE);
    this.#found.set(row, FROM, from);
    this.#found.set(row, TO, to);
    this.#found.set(row, WEAKNESS, lost * OUTCOMES.length + step.rank);
  }

  /** Call it after the last `add`. With `bothWays`, each match counts for either of its entries. */
  close(entries: number, bothWays: boolean): void {
    const found = this.#found;
    const ends = bothWays ? [FROM, TO] : [FROM];
    const starts = new Int32Array(entries + 1);
    for (const end of ends)
      for (let row = 0; row < found.size; row++) (starts[found.get(row, end)] as number)++;
    for (let entry = 1; entry <= entries; entry++) (starts[entry] as number) += starts[entry - 1] as number;
    const matches = new Float64Array(starts[entries] as number);
    for (const end of ends)
      for (let row = 0; row < found.size; row++)
        matches[--(starts[found.get(row, end)] as number)] =
          found.get(row, WEAKNESS) * ENTRIES + found.get(row, FROM + TO - end);
    [this.#found, this.#starts, this.#matches] = [new Grid(3), starts, matches];
    for (let entry = 0; entry < entries; entry++)
      if (this.#count(entry) > 1) matches.subarray(starts[entry], starts[entry + 1]).sort();
  }

  has(entry: number): boolean {
    return this.#count(entry) > 0;
  }

  /** Best first, and of equals the earliest. */
  of(entry: number, most = Infinity): Edge[] {
    const edges: Edge[] = [];
    const end = this.#starts[entry + 1] as number;
    for (let at = this.#starts[entry] as number, last = -1; at < end && edges.length < most; at++) {
      const match = this.#matches[at] as number;
      const weakness = Math.floor(match / ENTRIES) | 0;
      const other = (match - weakness * ENTRIES) | 0;
      const rank = weakness % OUTCOMES.length;
      if (other !== last)
        edges.push({ entry: other, rank, score: BEST_SCORE - (weakness - rank) / OUTCOMES.length });
      last = other;
    }
    return edges;
  }

  #count(entry: number): number {
    return (this.#starts[entry + 1] as number) - (this.#starts[entry] as number);
  }
}

/** The share of a match's score at which another of the same outcome casts doubt on it. An initial or a pet name says nothing of which. */
const doubtShare = (rank: number): number =>
  rank === INITIALS || rank === NICKNAME ? 0 : rank > NICKNAME ? 0.9 : 1;

/** Whether a name that matches `edge` could as well be `other`, who is someone else. */
export function isRival(roster: Roster, edge: Edge, other: Edge): boolean {
  const isAsGood = other.score >= edge.score * (other.rank === edge.rank ? doubtShare(edge.rank) : 1);
  return isAsGood && other.entry !== edge.entry && !roster.compare(edge.entry, other.entry);
}
