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

/** The cheapest edits that turn `a` into `b`; Infinity as soon as they are certain to cost more than `bound`. */
export function editDistance(a: string, b: string, bound: number, costs: EditCosts = ONE_EACH): number {
  if (costs === ONE_EACH && Math.abs(a.length - b.length) > bound) return Infinity;
  const additions: number[] = [];
  let [beforeLast, last]: [number[], number[]] = [[], [0]];
  for (let j = 0; j < b.length; j++) {
    additions.push(costs.drop(b, j));
    last.push((last[j] as number) + (additions[j] as number));
  }
  let leastOfLast = 0;
  for (let i = 0; i < a.length; i++) {
    const drop = costs.drop(a, i);
    const row = [(last[0] as number) + drop];
    let least = row[0] as number;
    for (let j = 0; j < b.length; j++) {
      let cost = Math.min(
        (last[j + 1] as number) + drop,
        (row[j] as number) + (additions[j] as number),
        (last[j] as number) + (a[i] === b[j] ? 0 : costs.change(a, i, b, j)),
      );
      if (i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j])
        cost = Math.min(cost, (beforeLast[j - 1] as number) + costs.swap(a, i - 1));
      row.push(cost);
      least = Math.min(least, cost);
    }
    // A swap reaches back two rows.
    if (least > bound && leastOfLast > bound) return Infinity;
    [beforeLast, last, leastOfLast] = [last, row, least];
  }
  const distance = last[b.length] as number;
  return distance > bound ? Infinity : distance;
}
