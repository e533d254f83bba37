import { type FieldKind, isWithinEdits, type Level, level } from './field.ts';

const SAME = level('same', 0.8, 0.0001, 6);
const SWAPPED = level('day and month swapped in', 0.02, 0.0001, 4);
const SLIP = level('one digit wrong in', 0.07, 0.002, 2);
const SAME_YEAR = level('same year in', 0.05, 0.015, 1.5);
const CLOSE = level('similar', 0.03, 0.04, -5);
const DIFFERENT = level('different', 0.03, 0.94, -14);

/** What programs write where no date was given. */
const NO_DATE = /^(?:0000|9999|0001|1899-12-3[01]|1900-01-0[01])/;
const ISO_DATE = /^(?:\d\d){1,2}(?:-\d\d){0,2}$/;

const yearOf = (date: string): number => Number.parseInt(date, 10);
const hasCentury = (date: string): boolean => /^\d{4}/.test(date);
const hasDay = (date: string): boolean => date[date.length - 6] === '-';
const swapped = (date: string): string => `${date.slice(0, -5)}${date.slice(-2)}-${date.slice(-5, -3)}`;
/** Roughly, in months. */
const timeOf = (date: string): number => yearOf(date) * 12 + Number(date.slice(-5, -3));

function compareDays(a: string, b: string): Level {
  if (a === b) return SAME;
  if (swapped(a) === b) return SWAPPED;
  if (isWithinEdits(a, b, 1)) return SLIP;
  const isClose = Math.abs(timeOf(a) - timeOf(b)) <= 12;
  return isClose ? CLOSE : DIFFERENT;
}

function compare(a: string, b: string): Level {
  if (a.length !== b.length && hasCentury(a) !== hasCentury(b))
    return hasCentury(a) ? compare(a.slice(2), b) : compare(a, b.slice(2));
  if (hasDay(a) && hasDay(b)) return compareDays(a, b);
  if (a.startsWith(b) || b.startsWith(a)) return SAME_YEAR;
  return Math.abs(yearOf(a) - yearOf(b)) <= 1 ? CLOSE : DIFFERENT;
}

/** A date of birth as `1985-03-12`, `1985-03` or `1985`. The year may lack its century. */
export const birthDate: FieldKind = {
  topic: 'person',
  levels: [SAME, SWAPPED, SLIP, SAME_YEAR, CLOSE, DIFFERENT],
  keyOf: (text) => (ISO_DATE.test(text) && !NO_DATE.test(text) ? text : ''),
  compare,
};
