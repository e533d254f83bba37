import { Bins } from './matching/bins.ts';

/** Groups of rows, each row with the number of its verdict. */
export class Findings {
  readonly #rows: Int32Array;
  readonly #verdicts: Int32Array;
  readonly #starts: number[] = [0];
  #end = 0;
  /** The groups in which every row names several people. */
  readonly #ofCouples = new Set<number>();

  constructor(capacity: number) {
    this.#rows = new Int32Array(capacity);
    this.#verdicts = new Int32Array(capacity);
  }

  add(row: number, verdict: number): void {
    this.#rows[this.#end] = row;
    this.#verdicts[this.#end++] = verdict;
  }

  /** Makes a group of the rows that were added since the last, if they are two or more. */
  endGroup(isOfCouples: boolean): void {
    const start = this.#starts.at(-1) as number;
    if (this.#end - start < 2) this.#end = start;
    if (this.#end === start) return;
    if (isOfCouples) this.#ofCouples.add(this.#starts.length - 1);
    this.#starts.push(this.#end);
  }

  #rowsOf(group: number): Int32Array {
    return this.#rows.subarray(this.#starts[group], this.#starts[group + 1]);
  }

  /** A couple that is listed twice makes a group for each of them. One that another group holds whole is dropped. */
  #repeats(): Set<number> {
    const repeats = new Set<number>();
    const groupsOf = new Map(
      [...this.#ofCouples].flatMap((group) =>
        Array.from(this.#rowsOf(group), (row) => [row, [] as number[]]),
      ),
    );
    for (let group = 0; groupsOf.size > 0 && group < this.#starts.length - 1; group++)
      for (const row of this.#rowsOf(group)) groupsOf.get(row)?.push(group);
    for (const group of [...this.#ofCouples].reverse()) {
      const [first = [], ...rest] = Array.from(this.#rowsOf(group), (row) => groupsOf.get(row));
      const holdsIt = (other: number): boolean =>
        other !== group && !repeats.has(other) && rest.every((groups) => groups?.includes(other));
      if (first.some(holdsIt)) repeats.add(group);
    }
    return repeats;
  }

  /** The groups in the order of their first rows, and then of their last, numbered from 1. */
  inOrder(rowCount: number): Record<'rows' | 'verdicts' | 'groups', Int32Array> {
    const repeats = this.#repeats();
    const lastRows = new Int32Array(this.#starts.length - 1).map((_, group) =>
      repeats.has(group) ? -1 : this.#rowsOf(group).reduce((a, b) => Math.max(a, b)),
    );
    const byLastRow = new Bins(lastRows, rowCount).items;
    const firstRows = byLastRow.map((group) => this.#rowsOf(group).reduce((a, b) => Math.min(a, b)));
    const size = [...repeats].reduce((left, group) => left - this.#rowsOf(group).length, this.#end);
    const [rows, verdicts, groups] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
    let place = 0;
    new Bins(firstRows, rowCount, byLastRow).items.forEach((group, index) => {
      for (let at = this.#starts[group] as number; at < (this.#starts[group + 1] as number); at++) {
        rows[place] = this.#rows[at] as number;
        verdicts[place] = this.#verdicts[at] as number;
        groups[place++] = index + 1;
      }
    });
    return { rows, verdicts, groups };
  }
}
