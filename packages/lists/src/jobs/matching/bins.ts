/**
 * Numbers sorted into numbered bins, in two flat arrays. Millions of small arrays would take several times the
 * memory, and most of the time would go on collecting garbage.
 */
export class Bins {
  /** Bin after bin, each in the order given. */
  readonly items: Int32Array;
  readonly #starts: Int32Array;

  /** `binOf[i]` is the bin of `items[i]`, or of `i` itself; a negative one leaves it out. */
  constructor(binOf: ArrayLike<number>, count: number, items?: ArrayLike<number>) {
    const starts = new Int32Array(count + 1);
    for (let at = 0; at < binOf.length; at++) {
      const bin = binOf[at] as number;
      if (bin >= 0) (starts[bin] as number)++;
    }
    for (let bin = 1; bin <= count; bin++) (starts[bin] as number) += starts[bin - 1] as number;
    this.items = new Int32Array(starts[count] as number);
    for (let at = binOf.length - 1; at >= 0; at--) {
      const bin = binOf[at] as number;
      if (bin >= 0) this.items[--(starts[bin] as number)] = items ? (items[at] as number) : at;
    }
    this.#starts = starts;
  }

  /** Where the bin starts in `items`, and so where the one before it ends. */
  start(bin: number): number {
    return this.#starts[bin] as number;
  }

  size(bin: number): number {
    return this.start(bin + 1) - this.start(bin);
  }

  first(bin: number): number {
    return this.items[this.start(bin)] as number;
  }

  has(bin: number, item: number): boolean {
    for (let at = this.start(bin); at < this.start(bin + 1); at++) if (this.items[at] === item) return true;
    return false;
  }

  of(bin: number): Int32Array {
    return this.items.subarray(this.start(bin), this.start(bin + 1));
  }

  /** A copy of these bins, one after another. */
  ofAll(bins: Iterable<number>): Int32Array {
    let size = 0;
    for (const bin of bins) size += this.size(bin);
    const all = new Int32Array(size);
    let end = 0;
    for (const bin of bins)
      for (let at = this.start(bin); at < this.start(bin + 1); at++) all[end++] = this.items[at] as number;
    return all;
  }
}
