/**
 * Rows of whole numbers, one after another in one array, which grows. A long list waits mostly on memory, and a row
 * is one fetch where an object is several. Keeping names so, and comparing them by number, halves `dupes --fuzzy`.
 */
export class Grid {
  size = 0;
  readonly #width: number;
  #cells: Int32Array;

  constructor(width: number, size = 0) {
    this.#width = width;
    this.#cells = new Int32Array(width * size);
    this.size = size;
  }

  /** Gives the number of a new row of zeros. */
  addRow(): number {
    if ((this.size + 1) * this.#width > this.#cells.length) {
      const cells = new Int32Array((this.size + 1) * this.#width * 2);
      cells.set(this.#cells);
      this.#cells = cells;
    }
    return this.size++;
  }

  get(row: number, field: number): number {
    return this.#cells[row * this.#width + field] as number;
  }

  set(row: number, field: number, value: number): void {
    this.#cells[row * this.#width + field] = value;
  }

  /** Puts the rows in this order. */
  reorder(rows: Int32Array): void {
    const [old, width] = [this.#cells, this.#width];
    this.#cells = new Int32Array(rows.length * width);
    for (let row = 0; row < rows.length; row++)
      for (let field = 0; field < width; field++)
        this.set(row, field, old[(rows[row] as number) * width + field] as number);
  }

  /** Row after row, not copied. */
  get cells(): Int32Array {
    return this.#cells.subarray(0, this.size * this.#width);
  }

  column(field: number): Int32Array {
    const values = new Int32Array(this.size);
    for (let row = 0; row < values.length; row++) values[row] = this.get(row, field);
    return values;
  }
}

/** `compute` for the numbers below `count`, each worked out once. It must not give a negative one. */
export function memoised(count: number, compute: (number: number) => number): (number: number) => number {
  const known = new Int32Array(count);
  return (number) => {
    known[number] ||= compute(number) + 1;
    return known[number] - 1;
  };
}
