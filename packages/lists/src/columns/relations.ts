import { foldKey } from '@litesets/clean';
import type { Column } from './column.ts';
import type { Part } from './parts.ts';

/** The share of the rows that fill both columns in which `test` holds; undefined if there are none. */
export function agreement(a: Column, b: Column, test: (a: string, b: string) => boolean): number | undefined {
  const pairs = a.cells.map((cell, row) => [foldKey(cell), foldKey(b.cells[row] ?? '')] as const);
  const filled = pairs.filter((pair) => pair[0] !== '' && pair[1] !== '');
  return filled.length === 0 ? undefined : filled.filter((pair) => test(...pair)).length / filled.length;
}

export const repeats = (whole: Column, part: Column): boolean =>
  (agreement(whole, part, (a, b) => a.includes(b)) ?? 0) > 0.5;

/** About someone or something other than the row's person. */
export const isSideline = ({ heading }: Column): boolean =>
  ['relative', 'aside', 'thing'].includes(heading.subject);

/** The other columns of a part that are about the same person. */
export const ownedWith = (columns: Column[], main: Column, part: Part): Column[] =>
  columns.filter(
    (other) => other !== main && other.part === part && other.heading.owner === main.heading.owner,
  );

export function isBeside(columns: Column[], a: Column, b: Column): boolean {
  const between = columns.slice(Math.min(a.position, b.position) + 1, Math.max(a.position, b.position));
  return between.every(({ part }) => part === 'middle' || part === 'particle');
}

/** At most one of the candidates: the first, or in a table with Surname twice, the nearest on the usual side. */
export function pairedByPlace(columns: Column[], main: Column, candidates: Column[]): Column[] {
  if (ownedWith(columns, main, 'surname').length === 0) return candidates.slice(0, 1);
  const firstSurname = columns.findIndex(
    ({ part, heading }) => part === 'surname' && heading.owner === main.heading.owner,
  );
  return candidates.some(({ position }) => position < firstSurname)
    ? candidates.filter(({ position }) => position < main.position).slice(-1)
    : candidates.filter(({ position }) => position > main.position).slice(0, 1);
}
