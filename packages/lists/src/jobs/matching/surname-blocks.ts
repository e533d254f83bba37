import type { Reporter } from '../../job.ts';
import { Bins } from './bins.ts';
import type { Enrolment } from './enrolment.ts';
import { surnameKeys } from './surname-keys.ts';

/** Households that may have one surname: those that are filed under a key, and those that seek it. */
export interface Block {
  filed: Int32Array;
  seeking: Int32Array;
  /** Two households share many keys. They are compared in just one block, the smallest. */
  isPlaceFor(seeking: number, filed: number): boolean;
}

/** For each household, the places in `order` of its keys, ascending. */
function placesByHousehold(byKey: Bins, order: Int32Array, households: number): Bins {
  const [holders, places] = [new Int32Array(byKey.items.length).fill(-1), new Int32Array(byKey.items.length)];
  let end = 0;
  order.forEach((key, place) => {
    for (let at = byKey.start(key); at < byKey.start(key + 1); at++) {
      holders[end] = byKey.items[at] as number;
      places[end++] = place;
    }
  });
  return new Bins(holders, households, places);
}

/** Each household by itself, and then those that share a key. `filed` and `seeking` hold the readings of each household. */
export function* surnameBlocks(
  enrolment: Enrolment,
  filed: Bins,
  seeking: Bins,
  progress: Reporter['progress'],
): Generator<Block> {
  const { count, stored, sought } = surnameKeys(enrolment, filed, seeking, (done, total) =>
    progress('reading surnames', done, total),
  );
  const households = enrolment.surnames.values.length * 2;
  for (let household = 0; household < households; household++) {
    const pairs = filed.size(household) * seeking.size(household);
    if (pairs === 0 || (pairs === 1 && filed.first(household) === seeking.first(household))) continue;
    progress('comparing within surnames', household, households);
    const alone = Int32Array.of(household);
    yield { filed: alone, seeking: alone, isPlaceFor: () => true };
  }

  /** By key: the readings that are filed under it, or -1 if it brings no two households together. */
  const sizes = new Int32Array(count).map((_, key) => {
    const pairs = stored.size(key) * sought.size(key);
    if (pairs === 0 || (pairs === 1 && stored.first(key) === sought.first(key))) return -1;
    let size = 0;
    for (let at = stored.start(key); at < stored.start(key + 1); at++)
      size += filed.size(stored.items[at] as number);
    return size;
  });
  const smallestFirst = new Bins(sizes, filed.items.length + 1).items;
  const ones = placesByHousehold(sought, smallestFirst, households);
  const others = placesByHousehold(stored, smallestFirst, households);

  /** For two that share one. */
  function smallestKey(one: number, other: number): number {
    let at = ones.start(one);
    let place = others.start(other);
    for (;;) {
      const difference = (ones.items[at] as number) - (others.items[place] as number);
      if (difference === 0) return smallestFirst[ones.items[at] as number] as number;
      if (difference < 0) at++;
      else place++;
    }
  }

  for (let key = 0; key < count; key++) {
    if (sizes[key] === -1) continue;
    progress('comparing across surnames', key, count);
    yield {
      filed: stored.of(key),
      seeking: sought.of(key),
      isPlaceFor: (one, other) => one !== other && smallestKey(one, other) === key,
    };
  }
}
