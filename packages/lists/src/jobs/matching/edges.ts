import { OUTCOMES, type Step, scoreOf } from '@litesets/names';
import { Bins } from './bins.ts';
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

/** The matches of each entry. */
export class Edges {
  #from: number[] = [];
  readonly #to: number[] = [];
  readonly #strengths: number[] = [];
  #byEntry: Bins | undefined;

  add(from: number, to: number, step: Step): void {
    this.#from.push(from);
    this.#to.push(to);
    this.#strengths.push(Math.round(scoreOf(step) * 1000) * OUTCOMES.length + step.rank);
  }

  /** Call it after the last `add`. */
  close(entries: number): void {
    this.#byEntry = new Bins(this.#from, entries);
    this.#from = [];
  }

  has(entry: number): boolean {
    return (this.#byEntry as Bins).size(entry) > 0;
  }

  /** Best first, and of equals the earliest. */
  of(entry: number): Edge[] {
    const byEntry = this.#byEntry as Bins;
    const edges: Edge[] = [];
    for (let at = byEntry.start(entry); at < byEntry.start(entry + 1); at++) {
      const edge = byEntry.items[at] as number;
      const strength = this.#strengths[edge] as number;
      const rank = strength % OUTCOMES.length;
      edges.push({ entry: this.#to[edge] as number, rank, score: (strength - rank) / OUTCOMES.length });
    }
    if (edges.length < 2) return edges;
    edges.sort((a, b) => b.score - a.score || a.rank - b.rank || a.entry - b.entry);
    return edges.filter((edge, index) => edge.entry !== edges[index - 1]?.entry);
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
