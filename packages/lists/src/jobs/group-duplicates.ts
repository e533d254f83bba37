import { foldKey } from '@litesets/clean';
import { type Match, type Name, type Names, OUTCOMES, splitForenames } from '@litesets/names';

/** Each name is compared with at most this many groups in a block, and this many members of each, so work stays linear. */
const MAX_COMPARED = 8;

export interface Member {
  /** Its position among the names. */
  position: number;
  /** How it matches the group's first member; undefined for that member. */
  match?: Match;
}

interface Candidate {
  position: number;
  surname: string;
  forenames: string[];
  /** Fuller names lead groups, so that A. O'Shea cannot chain Ann to Aoife, nor Neill O'Neill to McNeill. */
  fullness: number;
}

export function forenameKeys(
  names: Names,
  name: Name,
): { forenames: string[]; surname: string; hasParticle: boolean } {
  const { given, middle, patronym, surname, particle } = names.parseName(name);
  const forenames = surname
    ? splitForenames(`${given} ${middle} ${patronym}`).map(foldKey).filter(Boolean)
    : [];
  return { forenames, surname: surname || given, hasParticle: particle !== '' };
}

/** From the narrowest block to the widest. A name is filed under all three, and looks only where it could match. */
function blocksOf({ forenames }: Candidate): { filed: string[]; sought: string[] } {
  const [first = ''] = forenames;
  const filed = [`=${forenames.join('')}`, `1${first}`, '*'];
  return { filed, sought: first.length === 1 ? filed : filed.slice(0, 2) };
}

class Grouper {
  readonly groups: Member[][] = [];
  readonly #names: Names;
  readonly #all: readonly Name[];
  readonly #blocks = new Map<string, Map<string, Member[][]>>();
  readonly #keys = new Map<string, { stored: string[]; sought: string[] }>();

  constructor(names: Names, all: readonly Name[]) {
    this.#names = names;
    this.#all = all;
  }

  add(candidate: Candidate): void {
    const { position, surname } = candidate;
    const keys = this.#keys.get(surname) ?? {
      stored: this.#names.searchKeys({ surname }),
      sought: this.#names.queryKeys({ surname }),
    };
    this.#keys.set(surname, keys);
    const { filed, sought } = blocksOf(candidate);
    const nearby = new Set(
      keys.sought.flatMap((key) => sought.flatMap((block) => this.#blocks.get(key)?.get(block) ?? [])),
    );
    const best = this.#choose(position, nearby);
    if (best) {
      best.group.push({ position, match: best.match });
      return;
    }
    const group: Member[] = [{ position }];
    this.groups.push(group);
    for (const key of keys.stored) {
      const blocks = this.#blocks.get(key) ?? new Map<string, Member[][]>();
      this.#blocks.set(key, blocks);
      for (const block of filed) {
        const groups = blocks.get(block);
        if (!groups) blocks.set(block, [group]);
        else if (groups.length < MAX_COMPARED) groups.push(group);
      }
    }
  }

  #choose(position: number, nearby: Set<Member[]>): { group: Member[]; match: Match } | undefined {
    const matchWith = (member: Member): Match =>
      this.#names.matchNames(this.#all[member.position] as Name, this.#all[position] as Name);
    const fitting = [...nearby]
      .map((group) => ({ group, match: matchWith(group[0] as Member) }))
      .filter(
        ({ group, match }) =>
          match.outcome !== 'different' &&
          group.slice(1, MAX_COMPARED).every((member) => matchWith(member).outcome !== 'different'),
      )
      .sort(
        (a, b) =>
          OUTCOMES.indexOf(a.match.outcome) - OUTCOMES.indexOf(b.match.outcome) ||
          (a.group[0] as Member).position - (b.group[0] as Member).position,
      );
    // An initial that fits several people says nothing about which.
    return fitting[0]?.match.outcome === 'initials' && fitting.length > 1 ? undefined : fitting[0];
  }
}

/** Groups distinct names whose given names start with the same letter. Every name is in one group. */
export function groupDuplicates(names: Names, all: readonly Name[]): Member[][] {
  const candidates = all.map((name, position): Candidate => {
    const { forenames, surname, hasParticle } = forenameKeys(names, name);
    const spelledOut = forenames.filter((key) => key.length > 1).length;
    return {
      position,
      surname,
      forenames,
      fullness: spelledOut * 100 + forenames.length * 2 + Number(hasParticle),
    };
  });
  const grouper = new Grouper(names, all);
  for (const candidate of candidates.sort((a, b) => b.fullness - a.fullness)) grouper.add(candidate);
  return grouper.groups;
}
