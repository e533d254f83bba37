import { Bins } from './bins.ts';
import type { Enrolment } from './enrolment.ts';
import { Grid } from './grid.ts';
import { hashOf } from './texts.ts';

const NO_KEY = -1;

/** Keeps hashes for keys, household after household. Two that collide only bring more names to be compared. */
class Collector {
  readonly #hashes = new Grid(1);
  readonly #ends: number[] = [];

  add(keys: readonly string[]): void {
    for (const key of keys) this.#hashes.set(this.#hashes.addRow(), 0, hashOf(key));
    this.#ends.push(this.#hashes.size);
  }

  get hashes(): Int32Array {
    return this.#hashes.cells;
  }

  /** Without the keys that have no number, and those that a household has twice. */
  byKey({ count, numberOf }: ReturnType<typeof numbering>): Bins {
    const keys = this.hashes.map(numberOf);
    const holders = new Int32Array(keys.length);
    const lastHolder = new Int32Array(count).fill(-1);
    let at = 0;
    this.#ends.forEach((end, household) => {
      for (; at < end; at++) {
        const key = keys[at] as number;
        if (key === NO_KEY || lastHolder[key] === household) keys[at] = NO_KEY;
        else lastHolder[key] = holders[at] = household;
      }
    });
    return new Bins(keys, count, holders);
  }
}

/** Numbers the distinct hashes in the order they come. Any other has NO_KEY. */
function numbering(hashes: Int32Array): { count: number; numberOf(hash: number): number } {
  const mask = 2 ** (32 - Math.clz32(hashes.length)) - 1;
  /** A hash, and its number plus one. */
  const slots = new Grid(2, mask + 1);
  function slotOf(hash: number): number {
    let slot = hash & mask;
    while (slots.get(slot, 1) !== 0 && slots.get(slot, 0) !== hash) slot = (slot + 1) & mask;
    return slot;
  }
  let count = 0;
  for (const hash of hashes) {
    const slot = slotOf(hash);
    if (slots.get(slot, 1) !== 0) continue;
    slots.set(slot, 0, hash);
    slots.set(slot, 1, ++count);
  }
  return { count, numberOf: (hash) => slots.get(slotOf(hash), 1) - 1 };
}

/** The households that are filed under each key, and those that seek it. `filed` and `seeking` hold their readings. */
export function surnameKeys(
  { matcher, surnames }: Enrolment,
  filed: Bins,
  seeking: Bins,
  progress: (done: number, total: number) => void,
): { count: number; stored: Bins; sought: Bins } {
  const households = surnames.values.length * 2;
  const [stored, sought] = [new Collector(), new Collector()];
  for (let household = 0; household < households; household++) {
    progress(household, households);
    const [isFiled, isSeeking] = [filed.size(household) > 0, seeking.size(household) > 0];
    const blocks =
      (isFiled || isSeeking) && matcher.surnameBlocks(surnames.get(household >> 1), household % 2 === 0);
    stored.add(blocks && isFiled ? blocks.stored : []);
    sought.add(blocks && isSeeking ? blocks.sought : []);
  }
  const numbers = numbering(stored.hashes);
  return { count: numbers.count, stored: stored.byKey(numbers), sought: sought.byKey(numbers) };
}
