import type { BlockingKeys } from './blocking.ts';
import { addTo, compareText, groupBy } from './grouping.ts';
import { type Given, kept, type Surname } from './names/analysis.ts';
import type { Matcher } from './names/matcher.ts';
import { DIFFERENT } from './names/steps.ts';
import { mayPair, type NamedRecord, type PersonRecord, type Progress } from './records.ts';

/** To compare all pairs of so few records is quicker than to make their keys. */
const FEW_RECORDS = 6;

/** In a block too large to compare in full, a name meets three times this many others. A short list can afford more. */
const neighboursAmong = (records: number): number =>
  Math.min(Math.max(Math.floor(1_200_000 / records), 12), 100);

/** One reading of a record's name. */
interface Entry {
  record: NamedRecord;
  given: Given;
  family: Family;
}

/** The entries that have one written surname. */
interface Family {
  surname: Surname;
  isLoose: boolean;
  /** A reading with its words rearranged looks for others, and is not looked for. */
  isRearranged: boolean;
  entries: Entry[];
  /** Its place in the order of size. A family looks only among larger ones, so that two meet once. */
  rank: number;
}

/** The families that are stored under a key of the surname, and the smaller ones that seek it. */
interface Block {
  stored: Family[];
  seeking: Family[];
}

function familiesOf(records: NamedRecord[]): Family[] {
  const bySurname = new Map<Surname, Family[]>();
  for (const record of records)
    for (const { kind, surname, given } of record.name.readings) {
      const { isLoose, isRearranged } = kind;
      let family = bySurname
        .get(surname)
        ?.find((other) => other.isLoose === isLoose && other.isRearranged === isRearranged);
      if (!family) {
        family = { surname, isLoose, isRearranged, entries: [], rank: 0 };
        addTo(bySurname, surname, family);
      }
      family.entries.push({ record, given, family });
    }
  const families = [...bySurname.values()]
    .flat()
    .sort((a, b) => Number(a.isRearranged) - Number(b.isRearranged) || b.entries.length - a.entries.length);
  for (const [rank, family] of families.entries()) family.rank = rank;
  return families;
}

function surnameBlocksOf(matcher: Matcher, families: Family[], progress: Progress): Block[] {
  const blocks = new Map<string, Block>();
  for (const family of families) {
    progress('reading surnames', family.rank, families.length);
    const { stored, sought } = matcher.surnameBlocks(family.surname, family.isLoose);
    for (const key of sought) {
      const seeking = blocks.get(key)?.seeking;
      if (seeking && seeking.at(-1) !== family) seeking.push(family);
    }
    for (const key of family.isRearranged ? [] : stored) {
      const block = blocks.get(key);
      if (!block) blocks.set(key, { stored: [family], seeking: [] });
      else if (block.stored.at(-1) !== family) block.stored.push(family);
    }
  }
  // Two surnames that are alike share many keys, and so make the same block many times.
  const ranks = (some: Family[]): string => some.map(({ rank }) => rank).join();
  const distinct = new Map<string, Block>();
  for (const block of blocks.values())
    if (block.seeking.length > 0) distinct.set(`${ranks(block.stored)} ${ranks(block.seeking)}`, block);
  return [...distinct.values()];
}

/** A large block shares its first given name, so it is ordered by the second: the plainest names come first. */
function inOrderOfMiddleNames(a: Entry, b: Entry): number {
  const [one, other] = [a.given.forenames.keys, b.given.forenames.keys];
  return (
    compareText(one[1] ?? '', other[1] ?? '') ||
    compareText(one[0] ?? '', other[0] ?? '') ||
    compareText(a.record.name.name, b.record.name.name)
  );
}

/** The first entries of an ordered block, and those on each side of where `entry` would stand. */
function plainestAndNearest(block: Entry[], entry: Entry, count: number): Entry[] {
  let [low, high] = [count, block.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (inOrderOfMiddleNames(block[middle] as Entry, entry) < 0) low = middle + 1;
    else high = middle;
  }
  return [...block.slice(0, count), ...block.slice(Math.max(count, low - count), low + count)];
}

/** Finds the candidate pairs of a list by name: two records whose surnames share a blocking key, as do their given names. */
export class NameCandidates {
  /** The records that met only a part of some block. */
  readonly crowded: Set<PersonRecord> = new Set();
  readonly #matcher: Matcher;
  readonly #visit: (a: NamedRecord, b: NamedRecord) => void;
  readonly #givenKeys = new Map<string, BlockingKeys>();
  #neighbours = 0;

  /** `visit` may be called more than once for a pair. */
  constructor(matcher: Matcher, visit: (a: NamedRecord, b: NamedRecord) => void) {
    this.#matcher = matcher;
    this.#visit = visit;
  }

  search(records: NamedRecord[], progress: Progress): void {
    this.#neighbours = neighboursAmong(records.length);
    for (const some of groupBy(records, ({ scope }) => scope).values()) {
      if (some.length > FEW_RECORDS) this.#searchScope(some, progress);
      else for (const a of some) for (const b of some) if (b.id < a.id && mayPair(a, b)) this.#visit(a, b);
    }
  }

  #searchScope(records: NamedRecord[], progress: Progress): void {
    const families = familiesOf(records);
    for (const { entries, isRearranged, rank } of families) {
      progress('comparing within surnames', rank, families.length);
      if (entries.length > 1 && !isRearranged)
        this.#meet(entries, entries, (a, b) => b.record.id < a.record.id);
    }
    const blocks = surnameBlocksOf(this.#matcher, families, progress);
    const entriesOf = (some: Family[]): Entry[] => some.flatMap(({ entries }) => entries);
    for (const [done, { stored, seeking }] of blocks.entries()) {
      progress('comparing across surnames', done, blocks.length);
      this.#meet(entriesOf(seeking), entriesOf(stored), (a, b) => b.family.rank < a.family.rank);
    }
  }

  #keysOf(given: Given): BlockingKeys {
    return kept(this.#givenKeys, given.text, () => this.#matcher.givenBlocks(given));
  }

  /** `isTurnOf` is true for one of the two orders of a pair. */
  #meet(seeking: Entry[], stored: Entry[], isTurnOf: (a: Entry, b: Entry) => boolean): void {
    for (const [side, entries] of groupBy(stored, ({ record }) => record.side)) {
      const blocks = new Map<string, Entry[]>();
      for (const entry of entries)
        for (const key of this.#keysOf(entry.given).stored) addTo(blocks, key, entry);
      for (const block of blocks.values()) if (this.#isTooLarge(block)) block.sort(inOrderOfMiddleNames);
      for (const entry of seeking) {
        if (side && entry.record.side === side) continue;
        for (const key of this.#keysOf(entry.given).sought) {
          const block = blocks.get(key);
          if (block) this.#meetBlock(entry, block, isTurnOf);
        }
      }
    }
  }

  #isTooLarge(block: Entry[]): boolean {
    return block.length > 3 * this.#neighbours;
  }

  #meetBlock(entry: Entry, block: Entry[], isTurnOf: (a: Entry, b: Entry) => boolean): void {
    const isPart = this.#isTooLarge(block);
    if (isPart) this.crowded.add(entry.record);
    // In a part of a block, the other may never come to this one in its own turn.
    for (const other of isPart ? plainestAndNearest(block, entry, this.#neighbours) : block)
      if ((isPart || isTurnOf(entry, other)) && entry.record !== other.record && this.#agree(entry, other))
        this.#visit(entry.record, other.record);
  }

  #agree(a: Entry, b: Entry): boolean {
    return (
      this.#matcher.compareGiven(a.given, b.given).rank < DIFFERENT &&
      this.#matcher.compareSurnames(a.family.surname, b.family.surname).rank < DIFFERENT
    );
  }
}
