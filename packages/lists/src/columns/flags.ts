import { foldKey } from '@litesets/clean';
import { ListError } from '../faults.ts';

export const shown = (heading = ''): string => heading.trim().replace(/\s+/g, ' ').slice(0, 60);

export function listColumns(header: string[]): string {
  return header
    .slice(0, 40)
    .map((cell, index) => `${index + 1} "${shown(cell)}"`)
    .join(', ');
}

export const isNumber = (wanted: string): boolean => /^\d+$/.test(wanted);

export function positionsOf(header: string[], wanted: string): number[] {
  const matching = (test: (cell: string) => boolean): number[] =>
    header.flatMap((cell, index) => (test(cell) ? index : []));
  const exact = matching((cell) => cell === wanted);
  return exact.length > 0
    ? exact
    : matching((cell) => foldKey(wanted) !== '' && foldKey(cell) === foldKey(wanted));
}

/** The position of the column that the user named, by its heading or by a number that counts from 1. */
export function findColumn(header: string[], wanted: string): number {
  const positions = positionsOf(header, wanted);
  if (positions.length > 1)
    throw new ListError(
      `Several columns are headed "${wanted}". Choose by number: ${positions.map((index) => index + 1).join(' or ')}.`,
      { code: 'repeated-heading', wanted, positions },
    );
  const position = positions[0] ?? (isNumber(wanted) ? Number(wanted) - 1 : -1);
  if (position >= 0 && position < header.length) return position;
  throw new ListError(`There is no column "${wanted}". Choose from: ${listColumns(header)}.`, {
    code: 'no-such-column',
    wanted,
    header,
  });
}
