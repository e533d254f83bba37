import { type AnalysedName, compareMarks, SAME, type Step } from '@litesets/names';
import type { Reporter } from '../../job.ts';
import { type Edge, Edges, INITIALS, isRival } from './edges.ts';
import { findPairs } from './pairs.ts';
import type { Roster } from './roster.ts';

/** A name is held against this many rivals, groups, and members of each, so that the work stays linear. */
const MOST_COMPARED = 12;

interface Group {
  members: number[];
  /** Those that a newcomer must match: the first, and any later one that brings a generation or a sex. */
  witnesses: number[];
}

const isMarked = ({ generation, sex }: AnalysedName): boolean => generation !== '' || sex !== '';

/** Fuller names lead groups, so that A. O'Shea cannot chain Ann to Aoife, nor Neill O'Neill to McNeill. */
function fullness({ readings: [{ given, surname }] }: AnalysedName): number {
  let points = surname.keys.parts[0]?.part.particle ? 1 : 0;
  for (const key of given.forenames.keys) points += key.length > 1 ? 102 : 2;
  return points;
}

/** The matches that say too little: Pat's with Patrick and Patricia, or a plain name's with a Jnr and a Snr. */
function doubtfulOf(roster: Roster, edges: Edge[]): number[] {
  const rivals = edges.slice(0, MOST_COMPARED);
  const isDoubtful = (edge: Edge): boolean => {
    if (edge.rank > INITIALS) return rivals.some((other) => isRival(roster, edge, other));
    const name = roster.name(edge.entry);
    const clashes = (other: Edge): boolean => compareMarks(name, roster.name(other.entry)) !== SAME;
    return isMarked(name) && rivals.some((other) => clashes(other) && isRival(roster, edge, other));
  };
  return edges.length < 2 ? [] : edges.filter(isDoubtful).map(({ entry }) => entry);
}

class Grouper {
  readonly groupOf: (Group | undefined)[];
  readonly #roster: Roster;
  readonly #doubtful = new Map<number, Set<number>>();

  constructor(roster: Roster) {
    this.groupOf = new Array(roster.size).fill(undefined);
    this.#roster = roster;
  }

  add(entry: number, edges: Edge[]): void {
    const doubtful = doubtfulOf(this.#roster, edges);
    if (doubtful.length > 0) this.#doubtful.set(entry, new Set(doubtful));
    const sound = edges.filter(
      (edge) =>
        this.groupOf[edge.entry] &&
        !this.#doubtful.get(entry)?.has(edge.entry) &&
        !this.#doubtful.get(edge.entry)?.has(entry),
    );
    const group = this.#choose(entry, sound) ?? { members: [], witnesses: [] };
    const name = this.#roster.name(entry);
    const isNew = (mark: 'generation' | 'sex'): boolean =>
      name[mark] !== '' && group.witnesses.every((other) => this.#roster.name(other)[mark] === '');
    if (group.members.push(entry) <= MOST_COMPARED || isNew('generation') || isNew('sex'))
      group.witnesses.push(entry);
    this.groupOf[entry] = group;
  }

  #choose(entry: number, edges: Edge[]): Group | undefined {
    const roster = this.#roster;
    const near: { group: Group; leader: number; step: Step }[] = [];
    for (const edge of edges) {
      const group = this.groupOf[edge.entry] as Group;
      if (near.length >= MOST_COMPARED || near.some((other) => other.group === group)) continue;
      const leader = group.members[0] as number;
      const step = roster.compare(leader, entry);
      if (step) near.push({ group, leader, step });
    }
    near.sort(
      (a, b) =>
        (roster.isFuzzy ? b.step.weight - a.step.weight : 0) ||
        a.step.rank - b.step.rank ||
        a.leader - b.leader,
    );
    let best: Group | undefined;
    for (const { group, leader, step } of near) {
      if (best && step.rank > INITIALS) continue;
      if (!group.witnesses.every((other) => other === leader || roster.compare(other, entry))) continue;
      // An initial that fits several people says nothing about which.
      if (best) return undefined;
      if (step.rank !== INITIALS) return group;
      best = group;
    }
    return best;
  }
}

/** The entries that are taken for one person, the fullest first. Every entry is in one group. */
export function* groupDuplicates(roster: Roster, progress: Reporter['progress']): Generator<number[]> {
  const edges = new Edges();
  findPairs(roster, undefined, progress, (one, other, step) => {
    edges.add(one, other, step);
    edges.add(other, one, step);
  });
  edges.close(roster.size);
  const matched: number[] = [];
  const points = new Int32Array(roster.size);
  for (let entry = 0; entry < roster.size; entry++) {
    if (edges.has(entry)) matched.push(entry);
    else yield [entry];
  }
  for (const entry of matched) points[entry] = fullness(roster.name(entry));
  matched.sort((a, b) => (points[b] as number) - (points[a] as number));
  const grouper = new Grouper(roster);
  matched.forEach((entry, done) => {
    progress('grouping', done, matched.length);
    grouper.add(entry, edges.of(entry));
  });
  for (const entry of matched) {
    const { members } = grouper.groupOf[entry] as Group;
    if (members[0] === entry) yield members;
  }
}
