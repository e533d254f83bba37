import { step } from '../levels.ts';
import type { Step } from '../steps.ts';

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

function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

const isSwapAt = (a: string, b: string, at: number): boolean =>
  at + 1 < a.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.endsWith(b.slice(at + 2));

/** Two letters have changed places, and not two vowels, which people cannot tell apart by ear. */
export function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  const at = firstDifference(a, b);
  return isSwapAt(a, b, at) && /[^AEIOUY]/.test(a.slice(at, at + 2));
}

function isOneEditApart(short: string, long: string): boolean {
  if (short.length > long.length) return isOneEditApart(long, short);
  if (long.length > short.length + 1) return false;
  const at = firstDifference(short, long);
  if (at === long.length) return false;
  return short.endsWith(long.slice(at + 1)) || (short.length === long.length && isSwapAt(short, long, at));
}

/**
 * Whether one letter was added, lost, changed or swapped, and that is likelier a slip than another name.
 * `known` counts the words that are well-known names: two of those are never slips of each other.
 */
export function findSlip(a: string, b: string, known: number): boolean {
  if (known === 2 || !canSlip(a) || !canSlip(b) || !isOneEditApart(a, b)) return false;
  const at = firstDifference(a, b);
  // What fingers do, and names seldom do.
  const isTypical = a.length === b.length && (isSwap(a, b) || areNeighbours(a.charAt(at), b.charAt(at)));
  const shortest = SHORTEST + (isTypical ? 0 : 1) + (at === 0 ? 2 : 0) + (known === 0 ? 1 : 0);
  return Math.max(a.length, b.length) >= shortest;
}

export const typo = (a: { text: string }, b: { text: string }): Step =>
  step('typo', `${a.text} and ${b.text} are one slip of the keys apart`);

/** The word, and the word less each letter. Two words that are a slip apart share one. */
export function slipKeys(key: string): string[] {
  if (!canSlip(key)) return [];
  const keys = [key];
  for (let at = 0; at < key.length; at++)
    if (key[at] !== key[at - 1]) keys.push(key.slice(0, at) + key.slice(at + 1));
  return keys;
}
