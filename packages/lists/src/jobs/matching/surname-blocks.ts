import { Bins, Numbering } from './bins.ts';
import type { Roster } from './roster.ts';

/** Households that may have one surname: those that are filed under a key, and those that seek it. */
export interface Block {
  filed: ArrayLike<number> & Iterable<number>;
  seeking: ArrayLike<number> & Iterable<number>;
  /** Two households share many keys. They are compared in just one block, the smallest. */
  isPlaceFor(seeking: number, filed: number): boolean;
}

/** FNV-1a, as a small integer. Keys that collide only bring more names to be compared. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash >> 1;
}

class Postings {
  readonly keys: number[] = [];
  readonly households: number[] = [];

  add(key: number, household: number): void {
    this.keys.push(key);
    this.households.push(household);
  }
}

/** `filed` and `seeking` hold the readings of each household. */
export function* surnameBlocks(
  roster: Roster,
  filed: Bins,
  seeking: Bins,
  progress: (task: string, done: number, total: number) => void,
): Generator<Block> {
  const count = roster.surnames.values.length * 2;
  const keys = new Numbering<number>();
  const [stored, sought] = [new Postings(), new Postings()];
  for (let household = 0; household < count; household++) {
    const size = filed.size(household) + seeking.size(household);
    if (size === 0) continue;
    progress('reading surnames', household, count);
    // A rare surname is seldom compared, so its analysis is not kept.
    const surname =
      size > 2
        ? roster.surname(household >> 1)
        : roster.matcher.surname(roster.surnames.values[household >> 1] as string);
    const blocks = roster.matcher.surnameBlocks(surname, household % 2 === 0);
    if (filed.size(household) > 0)
      for (const key of blocks.stored) stored.add(keys.add(hashOf(key)), household);
    if (seeking.size(household) > 0) for (const key of blocks.sought) sought.add(hashOf(key), household);
    const isAlone =
      size === 2 && filed.items[filed.start(household)] === seeking.items[seeking.start(household)];
    if (filed.size(household) > 0 && seeking.size(household) > 0 && !isAlone)
      yield { filed: [household], seeking: [household], isPlaceFor: () => true };
  }
  const keyCount = keys.values.length;
  const soughtKeys = sought.keys.map((hash) => keys.find(hash) ?? -1);
  const filedUnder = new Bins(stored.keys, keyCount, stored.households);
  const seekingFor = new Bins(soughtKeys, keyCount, sought.households);
  const storedBy = new Bins(stored.households, count, stored.keys);
  const soughtBy = new Bins(sought.households, count, soughtKeys);
  const sizes = new Int32Array(keyCount);
  stored.keys.forEach((key, at) => {
    (sizes[key] as number) += filed.size(stored.households[at] as number);
  });

  function meetEarlier(key: number, one: number, other: number): boolean {
    for (let at = storedBy.start(other); at < storedBy.start(other + 1); at++) {
      const rival = storedBy.items[at] as number;
      if (((sizes[rival] as number) - (sizes[key] as number) || rival - key) >= 0) continue;
      for (let place = soughtBy.start(one); place < soughtBy.start(one + 1); place++)
        if (soughtBy.items[place] === rival) return true;
    }
    return false;
  }

  for (let key = 0; key < keyCount; key++) {
    if (seekingFor.size(key) === 0) continue;
    progress('comparing', key, keyCount);
    const isPlaceFor = (one: number, other: number): boolean =>
      one !== other && !meetEarlier(key, one, other);
    const [all, seekers] = [filedUnder.of(key), seekingFor.of(key)];
    // Most keys bring together nothing new, and to see that costs less than to gather their readings.
    const isFew = all.length * seekers.length <= 64;
    yield {
      filed: isFew ? all.filter((other) => seekers.some((one) => isPlaceFor(one, other))) : all,
      seeking: isFew ? seekers.filter((one) => all.some((other) => isPlaceFor(one, other))) : seekers,
      isPlaceFor,
    };
  }
}
