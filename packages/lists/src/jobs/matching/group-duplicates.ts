import { compareMarks, SAME, type Step } from '@litesets/match';
import type { Reporter } from '../../job.ts';
import { type Edge, type Edges, INITIALS, isRival } from './edges.ts';
import { memoised } from './grid.ts';
import { findPairs } from './pairs.ts';
import type { Roster } from './roster.ts';

/** A name is held against this many rivals, groups, and members of each, so that the work stays linear. */
const MOST_COMPARED = 12;
const NO_LEADER = -1;

/** Those who have joined a leader. */
interface Group {
  members: number[];
  /** Those that a newcomer must match besides the leader: the first, and any later one that brings a generation or a sex. */
  witnesses: number[];
}

/** Fuller names lead groups, so that A. O'Shea cannot chain Ann to Aoife, nor Neill O'Neill to McNeill. */
function fullestFirst(roster: Roster, entries: number[]): number[] {
  const { surnames, givens } = roster.enrolment;
  const ofSurname = memoised(surnames.values.length, (surname) =>
    surnames.get(surname).keys.parts[0]?.part.particle ? 1 : 0,
  );
  const ofGiven = memoised(givens.values.length, (given) =>
    givens.get(given).forenames.keys.reduce((points, key) => points + (key.length > 1 ? 102 : 2), 0),
  );
  const points = new Int32Array(roster.size);
  for (const entry of entries) {
    const [{ surname, given }] = roster.name(entry).readings;
    points[entry] = ofSurname(surname) + ofGiven(given);
  }
  return entries.sort((a, b) => (points[b] as number) - (points[a] as number));
}

class Grouper {
  readonly leaderOf: Int32Array;
  /** By leader. */
  readonly groups: (Group | undefined)[];
  readonly #roster: Roster;
  readonly #edges: Edges;

  constructor(roster: Roster, edges: Edges) {
    this.leaderOf = new Int32Array(roster.size).fill(NO_LEADER);
    this.groups = new Array(roster.size).fill(undefined);
    this.#roster = roster;
    this.#edges = edges;
  }

  add(entry: number): void {
    const leader = this.#choose(entry) ?? entry;
    this.leaderOf[entry] = leader;
    if (leader === entry) return;
    this.groups[leader] ??= { members: [], witnesses: [] };
    const { members, witnesses } = this.groups[leader];
    const has = (one: number, mark: 'generation' | 'sex'): boolean => this.#roster.marks(one)[mark] !== '';
    const isNew = (mark: 'generation' | 'sex'): boolean =>
      has(entry, mark) && ![leader, ...witnesses].some((other) => has(other, mark));
    if (members.push(entry) < MOST_COMPARED || isNew('generation') || isNew('sex')) witnesses.push(entry);
  }

  /** The leaders of the first groups in which it has a sound match, if they match it too. The best is first. */
  #candidates(entry: number): { leader: number; step: Step }[] {
    const near: { leader: number; step: Step }[] = [];
    for (const edge of this.#edges.of(entry)) {
      const leader = this.leaderOf[edge.entry] as number;
      if (leader === NO_LEADER || near.some((other) => other.leader === leader)) continue;
      const step = this.#roster.compare(leader, entry);
      if (!step || this.#isDoubtful(entry, edge) || this.#isDoubtful(edge.entry, { ...edge, entry }))
        continue;
      if (near.push({ leader, step }) === MOST_COMPARED) break;
    }
    const { isFuzzy } = this.#roster.parts;
    return near.sort(
      (a, b) =>
        (isFuzzy ? b.step.weight - a.step.weight : 0) || a.step.rank - b.step.rank || a.leader - b.leader,
    );
  }

  #choose(entry: number): number | undefined {
    let best: number | undefined;
    for (const { leader, step } of this.#candidates(entry)) {
      if (best !== undefined && step.rank > INITIALS) continue;
      if (this.groups[leader]?.witnesses.some((other) => !this.#roster.compare(other, entry))) continue;
      // An initial that fits several people says nothing about which.
      if (best !== undefined) return undefined;
      if (step.rank !== INITIALS) return leader;
      best = leader;
    }
    return best;
  }

  /** Whether a match says too little: Pat's with Patrick beside Patricia, or a plain name's with a Jnr beside a Snr. */
  #isDoubtful(entry: number, edge: Edge): boolean {
    const roster = this.#roster;
    const marks = roster.marks(edge.entry);
    const isLoose = edge.rank > INITIALS;
    if (!isLoose && marks.generation === '' && marks.sex === '') return false;
    return this.#edges
      .of(entry, MOST_COMPARED)
      .some(
        (other) =>
          (isLoose || compareMarks(marks, roster.marks(other.entry)) !== SAME) &&
          isRival(roster, edge, other),
      );
  }
}

/** The entries that are taken for one person, the fullest first. Every entry is in one group. */
export function* groupDuplicates(roster: Roster, progress: Reporter['progress']): Generator<number[]> {
  const edges = findPairs(roster, progress);
  const matched: number[] = [];
  for (let entry = 0; entry < roster.size; entry++) {
    if (edges.has(entry)) matched.push(entry);
    else yield [entry];
  }
  const grouper = new Grouper(roster, edges);
  fullestFirst(roster, matched).forEach((entry, done) => {
    progress('grouping', done, matched.length);
    grouper.add(entry);
  });
  for (const entry of matched)
    if (grouper.leaderOf[entry] === entry) yield [entry, ...(grouper.groups[entry]?.members ?? [])];
}
