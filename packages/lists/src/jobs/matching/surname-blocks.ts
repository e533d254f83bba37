import type { Reporter } from '../../job.ts';
import type { Bins } from './bins.ts';
import type { Roster } from './roster.ts';
import { surnameKeys } from './surname-keys.ts';

/** Up to this many pairs of households, it costs less to see that a key brings nothing new than to gather their readings. */
const FEW_PAIRS = 64;

/** Households that may have one surname: those that are filed under a key, and those that seek it. */
export interface Block {
  filed: ArrayLike<number> & Iterable<number>;
  seeking: ArrayLike<number> & Iterable<number>;
  /** Two households share many keys. They are compared in just one block, the smallest. */
  isPlaceFor(seeking: number, filed: number): boolean;
}

/** Each household by itself, and then those that share a key. `filed` and `seeking` hold the readings of each household. */
export function* surnameBlocks(
  roster: Roster,
  filed: Bins,
  seeking: Bins,
  progress: Reporter['progress'],
): Generator<Block> {
  const { count, stored, sought } = surnameKeys(roster, filed, seeking, (done, total) =>
    progress('reading surnames', done, total),
  );
  const households = roster.surnames.values.length * 2;
  for (let household = 0; household < households; household++) {
    const pairs = filed.size(household) * seeking.size(household);
    if (pairs === 0 || (pairs === 1 && filed.first(household) === seeking.first(household))) continue;
    progress('comparing within surnames', household, households);
    yield { filed: [household], seeking: [household], isPlaceFor: () => true };
  }

  const sizes = new Int32Array(count);
  for (let key = 0; key < count; key++)
    for (let at = stored.byKey.start(key); at < stored.byKey.start(key + 1); at++)
      (sizes[key] as number) += filed.size(stored.byKey.items[at] as number);

  function meetInSmaller(key: number, one: number, other: number): boolean {
    const [ones, others] = [sought.byHousehold, stored.byHousehold];
    for (let at = others.start(other); at < others.start(other + 1); at++) {
      const rival = others.items[at] as number;
      if (((sizes[rival] as number) - (sizes[key] as number) || rival - key) >= 0) continue;
      for (let place = ones.start(one); place < ones.start(one + 1); place++)
        if (ones.items[place] === rival) return true;
    }
    return false;
  }

  for (let key = 0; key < count; key++) {
    const pairs = stored.byKey.size(key) * sought.byKey.size(key);
    if (pairs === 0 || (pairs === 1 && stored.byKey.first(key) === sought.byKey.first(key))) continue;
    progress('comparing across surnames', key, count);
    const isPlaceFor = (one: number, other: number): boolean =>
      one !== other && !meetInSmaller(key, one, other);
    const [others, ones] = [stored.byKey.of(key), sought.byKey.of(key)];
    if (pairs > FEW_PAIRS) yield { filed: others, seeking: ones, isPlaceFor };
    else {
      const wanted = others.filter((other) => ones.some((one) => isPlaceFor(one, other)));
      if (wanted.length > 0)
        yield {
          filed: wanted,
          seeking: ones.filter((one) => wanted.some((other) => isPlaceFor(one, other))),
          isPlaceFor,
        };
    }
  }
}
