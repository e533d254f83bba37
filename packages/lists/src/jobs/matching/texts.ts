/** FNV-1a, as a small integer. */
export function hashOf(text: string, start = 0, end: number = text.length): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >> 1;
}

/**
 * Numbers distinct texts from 0, in the order they come. At a million of them, a Map and the garbage
 * that it leaves take a fifth of the time of `dupes`.
 */
export class Texts {
  readonly values: string[] = [];
  /** Pairs of a hash and a number plus one. */
  #slots = new Int32Array(64);

  /** The number of `text.slice(start, end)`. */
  add(text: string, start = 0, end: number = text.length): number {
    const hash = hashOf(text, start, end);
    const slots = this.#slots;
    let slot = (hash * 2) & (slots.length - 1);
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      const number = (slots[slot + 1] as number) - 1;
      if (slots[slot] === hash && this.values[number] === text.slice(start, end)) return number;
    }
    slots[slot] = hash;
    slots[slot + 1] = this.values.push(text.slice(start, end));
    if (this.values.length * 4 > slots.length) this.#grow();
    return this.values.length - 1;
  }

  #grow(): void {
    const [old, slots] = [this.#slots, new Int32Array(this.#slots.length * 2)];
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      let slot = ((old[at] as number) * 2) & (slots.length - 1);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[at] as number;
      slots[slot + 1] = old[at + 1] as number;
    }
    this.#slots = slots;
  }
}
