/** One way in which two values can agree or differ. `m` and `u` are the defaults, which a long list overrules. */
export interface Level {
  /** It stands before the column's heading in a reason: `same Email`. */
  label: string;
  /** The share of pairs at this level, among pairs that are one person. */
  m: number;
  /** The same share among pairs of strangers. */
  u: number;
  /**
   * What it says, in bits, for one person rather than two relatives or namesakes. Strangers seldom share an address, but
   * a household always does, so this is another question than the one that `m` and `u` answer.
   */
  personal: number;
}

export const level = (label: string, m: number, u: number, personal: number): Level => ({
  label,
  m,
  u,
  personal,
});

/**
 * What a field tells of. Fields about a home, like unknown ones, tend to agree or differ together, and a household
 * shares all but what is about the person.
 */
export type Topic = 'person' | 'surname' | 'contact' | 'home' | 'other';

export interface Comparison {
  topic: Topic;
  /** From the closest to the furthest. The first is full agreement, and the last is none. */
  levels: readonly [Level, ...Level[]];
  /** Where a blank leaves it open which member of a household is meant. */
  personalIfBlank?: number;
}

/** How one kind of column is compared. */
export interface FieldKind extends Comparison {
  /** The same for every way to write one value. Empty where the text says nothing. */
  keyOf(text: string): string;
  /** Undefined where the two say nothing of each other. */
  compare(a: string, b: string): Level | undefined;
}

/**
 * Whether at most one or two letters were added, lost, changed or swapped. Nearly all pairs fail within their first letters,
 * so trying each edit in turn is many times quicker than to work out the whole distance.
 */
export function isWithinEdits(a: string, b: string, edits: number, fromA = 0, fromB = 0): boolean {
  let [i, j] = [fromA, fromB];
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i === a.length || j === b.length) return true;
  const left = edits - 1;
  return (
    left >= 0 &&
    (isWithinEdits(a, b, left, i + 1, j + 1) ||
      isWithinEdits(a, b, left, i + 1, j) ||
      isWithinEdits(a, b, left, i, j + 1) ||
      (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithinEdits(a, b, left, i + 2, j + 2)))
  );
}

/** One slip in a short word, and two in a long one. */
export function isMistyped(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  return length >= 3 && isWithinEdits(a, b, length >= 6 ? 2 : 1);
}
