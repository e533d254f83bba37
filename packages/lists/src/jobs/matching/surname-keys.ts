import { Bins } from './bins.ts';
import type { Enrolment } from './enrolment.ts';
import { Grid } from './grid.ts';
import { hashOf } from './texts.ts';

const [HASH, HOUSEHOLD] = [0, 1];
const NO_KEY = -1;

/** Keeps hashes for keys. Two that collide only bring more names to be compared. */
function collect(pairs: Grid, household: number, keys: string[]): void {
  for (const key of keys) {
    const row = pairs.addRow();
    pairs.set(row, HASH, hashOf(key));
    pairs.set(row, HOUSEHOLD, household);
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
  const [stored, sought] = [new Grid(2), new Grid(2)];
  for (let household = 0; household < households; household++) {
    if (filed.size(household) + seeking.size(household) === 0) continue;
    progress(household, households);
    const blocks = matcher.surnameBlocks(surnames.get(household >> 1), household % 2 === 0);
    if (filed.size(household) > 0) collect(stored, household, blocks.stored);
    if (seeking.size(household) > 0) collect(sought, household, blocks.sought);
  }
  const { count, numberOf } = numbering(stored.column(HASH));

  /** Without the keys that nobody is filed under, and those that a household has twice. */
  function byKey(pairs: Grid): Bins {
    const holders = pairs.column(HOUSEHOLD);
    const keys = pairs.column(HASH).map(numberOf);
    const lastHolder = new Int32Array(count).fill(-1);
    keys.forEach((key, at) => {
      if (key === NO_KEY || lastHolder[key] === holders[at]) keys[at] = NO_KEY;
      else lastHolder[key] = holders[at] as number;
    });
    return new Bins(keys, count, holders);
  }
  return { count, stored: byKey(stored), sought: byKey(sought) };
}
