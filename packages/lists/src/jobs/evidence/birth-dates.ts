import { type DateOrder, isoDate, readDate } from '@litesets/tables';

/** A spreadsheet counts the days from this one, and shows the count when a cell loses its format. */
const FIRST_DAY_OF_SPREADSHEETS = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

/** A date that the calendar lacks keeps its digits, since only one of them may be wrong. */
function impossibleDateIn(cell: string, order: DateOrder | undefined): string | undefined {
  const [, year, month, day] = /^(\d{4})\D?(\d\d)\D?(\d\d)$/.exec(cell) ?? [];
  if (year) return month === '00' && day === '00' ? year : `${year}-${month}-${day}`;
  const [, first, second, last] = /^(\d\d)\D(\d\d)\D(\d{4})$/.exec(cell) ?? [];
  return last && (order === 'month-first' ? `${last}-${first}-${second}` : `${last}-${second}-${first}`);
}

/** As much as a cell in a column of births tells, as `1985-03-12`, `1985-03` or `1985`. Empty if it tells nothing. */
export function birthDateIn(cell: string, order?: DateOrder): string {
  const [date] = readDate(cell, order);
  if (date) return isoDate(date);
  if (/^[1-5]\d{4}(?:\.0)?$/.test(cell))
    return new Date(FIRST_DAY_OF_SPREADSHEETS + Number(cell) * DAY).toISOString().slice(0, 10);
  // The year alone, of "c. 1850" or of a month in another language.
  return impossibleDateIn(cell, order) ?? /(?<!\d)(?:1\d|20)\d\d(?!\d)/.exec(cell)?.[0] ?? '';
}
