import { GivenNeighbours, type LeadingWords, type Word } from './given-neighbours.ts';
import { addTo, compareText, groupBy } from './grouping.ts';
import type { Given, Surname } from './names/analysis.ts';
import type { Matcher } from './names/matcher.ts';
import { DIFFERENT } from './names/steps.ts';
import { mayPair, type NamedRecord, type PersonRecord, type Progress } from './records.ts';

/** To compare all pairs of so few records is quicker than to make their keys. */
const FEW_RECORDS = 6;

/** In a longer list, a name whose words have changed places is found only if its given name is spelt as someone's is. */
const MOST_RECORDS_REARRANGED_FUZZILY = 20_000;

/** In a block too large to compare in full, a name meets three times this many others. A short list can afford more. */
const neighboursAmong = (records: number): number =>
  Math.min(Math.max(Math.floor(1_200_000 / records), 12), 100);

/** One reading of a record's name. */
interface Entry {
  record: NamedRecord;
  given: Given;
  words: LeadingWords;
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

function familiesOf(records: NamedRecord[], neighbours: GivenNeighbours): Family[] {
  const bySurname = new Map<Surname, Family[]>();
  for (const record of records)
    for (const { kind, surname, given } of record.name.readings) {
      const { isLoose, isRearranged } = kind;
      const words = neighbours.leadingWordsOf(given);
      if (!words) continue;
      let family = bySurname
        .get(surname)
        ?.find((other) => other.isLoose === isLoose && other.isRearranged === isRearranged);
      if (!family) {
        family = { surname, isLoose, isRearranged, entries: [], rank: 0 };
        addTo(bySurname, surname, family);
      }
      family.entries.push({ record, given, words, family });
    }
  const families = [...bySurname.values()]
    .flat()
    .sort((a, b) => Number(a.isRearranged) - Number(b.isRearranged) || b.entries.length - a.entries.length);
  for (const [rank, family] of families.entries()) family.rank = rank;
  return families;
}

function surnameBlocksOf(matcher: Matcher, families: Family[], progress: Progress): Block[] {
  const storedByKey = new Map<string, Family[]>();
  const seekingByStored = new Map<Family[], Family[]>();
  for (const family of families) {
    progress('reading surnames', family.rank, families.length);
    const { stored, sought } = matcher.surnameBlocks(family.surname, family.isLoose);
    for (const key of sought) {
      const found = storedByKey.get(key);
      if (found && seekingByStored.get(found)?.at(-1) !== family) addTo(seekingByStored, found, family);
    }
    for (const key of family.isRearranged ? [] : stored)
      if (storedByKey.get(key)?.at(-1) !== family) addTo(storedByKey, key, family);
  }
  // Two surnames that are alike share many keys, and so make the same block many times.
  const ranks = (some: Family[]): string => some.map(({ rank }) => rank).join();
  const distinct = new Map<string, Block>();
  for (const [stored, seeking] of seekingByStored)
    distinct.set(`${ranks(stored)} ${ranks(seeking)}`, { stored, seeking });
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

/** False for John Paul and John Peter. Most of a large block differs so, and their words show it far sooner than a comparison. */
const secondWordsMayAgree = ({ words: a }: Entry, { words: b }: Entry): boolean =>
  !(a.isPair && b.isPair && a.second && b.second) ||
  a.second.near.has(b.second) ||
  (a.joined !== undefined && a.joined === b.joined);

/** Finds the candidate pairs of a list by name: two records whose surnames share a blocking key, and whose given names open with words that agree. */
export class NameCandidates {
  /** The records that met only a part of some block. */
  readonly crowded: Set<PersonRecord> = new Set();
  readonly #matcher: Matcher;
  readonly #visit: (a: NamedRecord, b: NamedRecord) => void;
  /** The large blocks that have been put in order. */
  readonly #ordered = new WeakSet<Entry[]>();
  #neighbours = 0;

  /** `visit` may be called more than once for a pair. */
  constructor(matcher: Matcher, visit: (a: NamedRecord, b: NamedRecord) => void) {
    this.#matcher = matcher;
    this.#visit = visit;
  }

  search(records: NamedRecord[], progress: Progress): void {
    this.#neighbours = neighboursAmong(records.length);
    const scopes = [...groupBy(records, ({ scope }) => scope).values()];
    for (const some of scopes.filter(({ length }) => length <= FEW_RECORDS))
      for (const a of some) for (const b of some) if (b.id < a.id && mayPair(a, b)) this.#visit(a, b);

    const larger = scopes.filter(({ length }) => length > FEW_RECORDS);
    const givens = new Set<Given>();
    for (const some of larger)
      for (const { name } of some)
        for (const { kind, given } of name.readings)
          if (!kind.isRearranged || records.length <= MOST_RECORDS_REARRANGED_FUZZILY) givens.add(given);
    const neighbours = new GivenNeighbours(this.#matcher, givens);
    for (const some of larger) this.#searchFamilies(familiesOf(some, neighbours), progress);
  }

  #searchFamilies(families: Family[], progress: Progress): void {
    for (const family of families) {
      progress('comparing within surnames', family.rank, families.length);
      if (family.entries.length > 1 && !family.isRearranged)
        this.#meet({ stored: [family], seeking: [family] });
    }
    const blocks = surnameBlocksOf(this.#matcher, families, progress);
    for (const [done, block] of blocks.entries()) {
      progress('comparing across surnames', done, blocks.length);
      this.#meet(block);
    }
  }

  /** Divides a block of surnames by the words of the given names. */
  #meet({ stored, seeking }: Block): void {
    const isLinking = stored[0]?.entries[0]?.record.side !== undefined;
    for (const side of isLinking ? ['left', 'right'] : [undefined]) {
      const [byFirst, bySecond] = [new Map<Word, Entry[]>(), new Map<Word, Entry[]>()];
      for (const { entries } of stored)
        for (const entry of entries) {
          if (entry.record.side !== side) continue;
          const { first, second, joined } = entry.words;
          addTo(byFirst, first, entry);
          if (joined) addTo(byFirst, joined, entry);
          if (second && second.key.length > 1) addTo(bySecond, second, entry);
        }
      for (const { entries } of byFirst.size > 0 ? seeking : [])
        for (const entry of entries) {
          if (side && entry.record.side === side) continue;
          const { first, second, joined } = entry.words;
          this.#seek(entry, first, byFirst);
          if (first.key.length > 1) this.#seek(entry, first, bySecond);
          if (second && second.key.length > 1) this.#seek(entry, second, byFirst);
          if (joined) this.#seek(entry, joined, byFirst);
        }
    }
  }

  #seek(entry: Entry, { near }: Word, blocks: Map<Word, Entry[]>): void {
    // An initial is near thousands of words, and a common surname has thousands of given names: go through the fewer.
    if (blocks.size < near.size) {
      for (const word of blocks.keys()) if (near.has(word)) this.#meetBlock(entry, blocks.get(word) ?? []);
    } else for (const word of near) if (blocks.has(word)) this.#meetBlock(entry, blocks.get(word) ?? []);
  }

  #meetBlock(entry: Entry, block: Entry[]): void {
    const isPart = block.length > 3 * this.#neighbours;
    if (isPart) {
      if (!this.#ordered.has(block)) this.#ordered.add(block.sort(inOrderOfMiddleNames));
      this.crowded.add(entry.record);
    }
    for (const other of isPart ? plainestAndNearest(block, entry, this.#neighbours) : block) {
      // Each pair comes up from both of its sides, unless one of them meets only a part of the block.
      const isOwnTurn = (other.family.rank - entry.family.rank || other.record.id - entry.record.id) < 0;
      if ((isPart || isOwnTurn) && entry.record !== other.record && this.#agree(entry, other))
        this.#visit(entry.record, other.record);
    }
  }

  #agree(a: Entry, b: Entry): boolean {
    return (
      secondWordsMayAgree(a, b) &&
      (a.family === b.family ||
        this.#matcher.compareSurnames(a.family.surname, b.family.surname).rank < DIFFERENT) &&
      this.#matcher.compareGiven(a.given, b.given).rank < DIFFERENT
    );
  }
}
