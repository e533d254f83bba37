import { Grid } from './grid.ts';

const [FIRST, SECOND, VALUE] = [0, 1, 2];

/** Remembers a positive number for pairs of numbers, in a fixed room: a new pair may push out an old one. */
export class PairMemo {
  readonly #slots: Grid;
  readonly #shift: number;

  constructor(room: number) {
    this.#shift = Math.clz32(Math.max(room - 1, 1));
    this.#slots = new Grid(3, 2 ** (32 - this.#shift));
  }

  /** 0 for a pair that it does not know. */
  get(a: number, b: number): number {
    const slot = this.#slotOf(a, b);
    const slots = this.#slots;
    return slots.get(slot, FIRST) === a && slots.get(slot, SECOND) === b ? slots.get(slot, VALUE) : 0;
  }

  set(a: number, b: number, value: number): void {
    const slot = this.#slotOf(a, b);
    this.#slots.set(slot, FIRST, a);
    this.#slots.set(slot, SECOND, b);
    this.#slots.set(slot, VALUE, value);
  }

  #slotOf(a: number, b: number): number {
    return Math.imul(Math.imul(a, 0x85ebca6b) ^ b, 0x9e3779b1) >>> this.#shift;
  }
}
