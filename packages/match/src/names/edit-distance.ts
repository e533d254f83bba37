/** What each edit costs. */
export interface EditCosts {
  /** To leave out the letter at `at`. */
  drop(text: string, at: number): number;
  /** To write one letter for another. */
  change(a: string, atA: number, b: string, atB: number): number;
  /** To swap the letter at `at` with the next. */
  swap(text: string, at: number): number;
}

const ONE_EACH: EditCosts = { drop: () => 1, change: () => 1, swap: () => 1 };

/** The costs of adding each letter of `b`, then the last three rows. Kept between calls, of which a long list makes millions. */
let table = new Float64Array(0);

/** The cheapest edits that turn `a` into `b`; Infinity as soon as they are certain to cost more than `bound`. */
export function editDistance(a: string, b: string, bound: number, costs: EditCosts = ONE_EACH): number {
  if (costs === ONE_EACH && Math.abs(a.length - b.length) > bound) return Infinity;
  const width = b.length + 1;
  if (table.length < 4 * width) table = new Float64Array(8 * width);
  const cells = table;
  const at = (index: number): number => cells[index] as number;
  const rowOf = (i: number): number => (1 + ((i + 3) % 3)) * width;
  cells[rowOf(0)] = 0;
  for (let j = 0; j < b.length; j++) {
    cells[j] = costs.drop(b, j);
    cells[rowOf(0) + j + 1] = at(rowOf(0) + j) + at(j);
  }
  let leastOfLast = 0;
  for (let i = 0; i < a.length; i++) {
    const last = rowOf(i);
    const row = rowOf(i + 1);
    const drop = costs.drop(a, i);
    let least = at(last) + drop;
    cells[row] = least;
    for (let j = 0; j < b.length; j++) {
      let cost = Math.min(at(last + j + 1) + drop, at(row + j) + at(j));
      if (at(last + j) <= bound)
        cost = Math.min(cost, at(last + j) + (a[i] === b[j] ? 0 : costs.change(a, i, b, j)));
      if (i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j])
        cost = Math.min(cost, at(rowOf(i - 1) + j - 1) + costs.swap(a, i - 1));
      cells[row + j + 1] = cost;
      least = Math.min(least, cost);
    }
    // A swap reaches back two rows.
    if (least > bound && leastOfLast > bound) return Infinity;
    leastOfLast = least;
  }
  const distance = at(rowOf(a.length) + b.length);
  return distance > bound ? Infinity : distance;
}
