import { editDistance } from '../names/edit-distance.ts';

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

/** Whether so few letters were added, lost, changed or swapped. */
export const isWithinEdits = (a: string, b: string, edits: number): boolean =>
  Math.abs(a.length - b.length) <= edits && editDistance(a, b, edits) <= edits;

/** One slip in a short word, and two in a long one. */
export function isMistyped(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  return length >= 3 && isWithinEdits(a, b, length >= 6 ? 2 : 1);
}
