import { editDistance } from '../edit-distance.ts';

/** In a shorter word one letter makes another name. No name is longer, and its keys would be many. */
const [SHORTEST, LONGEST] = [4, 24];
const KEYBOARD = ['QWERTYUIOP', 'ASDFGHJKL', 'ZXCVBNM'];

const canSlip = (key: string): boolean => key.length >= SHORTEST && key.length <= LONGEST;

function areNeighbours(a: string, b: string): boolean {
  const [rowA, rowB] = [a, b].map((letter) => KEYBOARD.findIndex((row) => row.includes(letter))) as [
    number,
    number,
  ];
  if (rowA < 0 || rowB < 0 || Math.abs(rowA - rowB) > 1) return false;
  // Each row starts half a key further right.
  const across = (row: number, letter: string): number => (KEYBOARD[row] as string).indexOf(letter) + row / 2;
  return Math.abs(across(rowA, a) - across(rowB, b)) <= 1;
}

export interface Slip {
  /** A swap of two letters, or a key beside the right one: what fingers do, and other names seldom do. */
  isTypical: boolean;
  isAtStart: boolean;
  /** Of the longer word. */
  length: number;
}

/** The one letter that was added, lost, changed or swapped with the next, if that is all the difference. */
export function findSlip(a: string, b: string): Slip | undefined {
  if (!canSlip(a) || !canSlip(b) || editDistance(a, b, 1) !== 1) return undefined;
  let at = 0;
  while (a[at] === b[at]) at++;
  const isTypical =
    a.length === b.length && (a[at + 1] !== b[at + 1] || areNeighbours(a.charAt(at), b.charAt(at)));
  return { isTypical, isAtStart: at === 0, length: Math.max(a.length, b.length) };
}

/** The word, and the word less each letter. Two words that are a slip apart share one. */
export function slipKeys(key: string): string[] {
  if (!canSlip(key)) return [];
  return key.length === SHORTEST
    ? [key, key.slice(0, 1) + key.slice(2), key.slice(0, 2) + key.slice(3)]
    : [key, ...Array.from(key, (_, at) => key.slice(0, at) + key.slice(at + 1))];
}
