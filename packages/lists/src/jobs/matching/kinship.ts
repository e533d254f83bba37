import { DIFFERENT, type PartComparer } from '@litesets/match';
import { PairMemo } from './pair-memo.ts';
import type { Block } from './surname-blocks.ts';

const MOST_REMEMBERED = 2 ** 16;

/** Which households are compared in the open block, and have surnames that agree. */
export class Kinship {
  readonly #parts: PartComparer<number, number>;
  /** Twice the number of the block that last asked about a pair, and one more if it is related there. */
  readonly #known: PairMemo;
  #isPlaceFor: Block['isPlaceFor'] = () => false;
  #blockNumber = 0;

  constructor(parts: PartComparer<number, number>, households: number) {
    this.#parts = parts;
    this.#known = new PairMemo(Math.min(households ** 2, MOST_REMEMBERED));
  }

  open({ isPlaceFor }: Block): void {
    this.#isPlaceFor = isPlaceFor;
    this.#blockNumber++;
  }

  areRelated(seeker: number, host: number): boolean {
    if (seeker === host) return this.#isPlaceFor(seeker, host);
    const known = this.#known.get(seeker, host);
    if (known >> 1 === this.#blockNumber) return known % 2 === 1;
    // In one order, so that the answer is remembered for both.
    const answer =
      this.#isPlaceFor(seeker, host) &&
      this.#parts.compareSurnames(Math.max(seeker, host) >> 1, Math.min(seeker, host) >> 1).rank < DIFFERENT;
    this.#known.set(seeker, host, this.#blockNumber * 2 + Number(answer));
    return answer;
  }
}
