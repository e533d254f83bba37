import { readDate } from '@litesets/tables';
import { columnOf, isMissing, isValue, mostly, numberIn } from './shapes.ts';

const SHAPES: ((cell: string) => boolean)[] = [
  (cell) => isValue(cell) || /^[-+(€$£]?\.?\d[\d\s.,:/()%TZ-]*$/.test(cell),
  (cell) => /^\S+@\S+$/.test(cell),
  (cell) => /^https?:\/\//.test(cell),
  (cell) => /\d/.test(cell),
];
const YEAR = /^(?:1[5-9]|20)\d\d$/;
/** Such as 00C1, whose shape depends on whether it happens to have a letter. */
const CODE = /^(?=.*\d)[A-Z\d][A-Z\d.]+$/;

const isPeriod = (cell: string): boolean =>
  YEAR.test(cell) || (numberIn(cell) === undefined && readDate(cell).length > 0);
const shapeOf = (cell: string): number => SHAPES.findIndex((fits) => fits(cell));

function verdict(top: string, below: string[]): boolean | undefined {
  if (isMissing(top) || below.length === 0) return undefined;
  const isTwin = (cell: string): boolean =>
    CODE.test(cell) && /[A-Z]/.test(cell) && cell.length === top.length;
  if (CODE.test(top) && below.some(isTwin) && mostly(below, (cell) => CODE.test(cell))) return false;
  const shapes = below.map(shapeOf);
  const shape = SHAPES.findIndex((_, index) => mostly(shapes, (one) => one === index));
  // Among texts with a digit, one that happens to have no letter is no heading.
  if (shape === SHAPES.length - 1 && /\d/.test(top)) return false;
  if (shape >= 0) return shapeOf(top) !== shape;
  return below.includes(top) || shapeOf(top) === 0 ? false : undefined;
}

/** The columns whose heading is a year or a date, above other values. */
export function periodColumns(cells: string[], rest: string[][]): number[] {
  const periods = cells.flatMap((cell, column) => (isPeriod(cell) ? column : []));
  return periods.filter((column) => {
    const below = columnOf(rest, column).filter((cell) => !isMissing(cell));
    // One year alone may be a count that happens to look like one.
    const mayBeCount =
      periods.length === 1 && YEAR.test(cells[column] ?? '') && below.every((cell) => /^-?\d+$/.test(cell));
    const hasOwnKind = below.filter(isPeriod).length >= Math.max(1, below.length / 3);
    return !mayBeCount && !hasOwnKind && (periods.length > 1 || mostly(below, isValue));
  });
}

/** Whether the first row holds headings, as a word above numbers shows. Undefined when nothing tells. */
export function hasHeader([first = [], ...rest]: string[][]): boolean | undefined {
  const periods = new Set(periodColumns(first, rest));
  const verdicts = first.map(
    (top, column) =>
      periods.has(column) ||
      verdict(
        top,
        columnOf(rest, column).filter((cell) => !isMissing(cell)),
      ),
  );
  const count = (answer: boolean): number => verdicts.filter((one) => one === answer).length;
  return count(true) + count(false) === 0 ? undefined : count(true) >= count(false);
}
