import { foldKey } from '@litesets/clean';
import type { ColumnKind, Names } from '@litesets/match';
import { readDate } from '@litesets/tables';
import type { Sample } from '../../columns/column.ts';
import { headingWords } from '../../columns/heading-words.ts';
import { birthDateIn } from './birth-dates.ts';

/** `row` is a column that describes the row and not the person, such as the date of a payment. */
export type FoundKind = ColumnKind | 'row';

/** Where the words of a heading point to several kinds, the first of these wins: "Phone number" is no identifier. */
// biome-ignore format: a table
const KINDS_BY_PRECEDENCE: readonly FoundKind[] = [
  'email', 'phone', 'postcode', 'personal-number', 'birth-date', 'age', 'sex', 'other', 'row', 'place', 'address', 'identifier',
];

/**
 * In curated/headings.csv, `mobile column` has the role `phone`, and `f cell` the role `female`. The added word keeps
 * these rows apart from those that find the names, where `mobile` has another role.
 */
export const KIND_ROLES: readonly string[] = [...KINDS_BY_PRECEDENCE, 'male', 'female'];

const MOST_CELLS_JUDGED = 60;
const EMAIL = /^[^@]+@[^@\s]+\.[^@\s]+$/;
const PHONE = /^(?:\+|\(?0)(?:[\s().-]*\d){8,14}$/;
const BRITISH_OR_IRISH_POSTCODE = /^(?:[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}|[A-Z]\d[\dW] [A-Z\d]{4})$/i;

/** `male` or `female`, if the dataset lists the cell as one. */
export const sexIn = (names: Names, cell: string): string | undefined => names.headingRole(`${cell} cell`);

/** Whether a cell holds nothing, or N/A or the like. */
export const saysNothing = (names: Names, cell: string): boolean =>
  foldKey(cell) === '' ||
  (cell.length > 1 && cell.length < 20 && !/[\d@]/.test(cell) && names.isPlaceholder(cell));

function kindsInHeading(names: Names, heading: string): FoundKind[] {
  const keys = headingWords(names, heading.slice(0, 200)).map(({ key }) => key);
  const kindOf = (key: string): string | undefined =>
    names.headingRole(`${key} column`) ?? names.headingRole(`${key.replace(/(?<=...)S$/, '')} column`);
  // The whole heading, for D.O.B.
  const found = new Set([kindOf(foldKey(heading))]);
  for (let at = 0; at < keys.length; at++) {
    const ofPhrase = at + 1 < keys.length ? kindOf(`${keys[at]}${keys[at + 1]}`) : undefined;
    found.add(ofPhrase ?? kindOf(keys[at] as string));
    if (ofPhrase) at++;
  }
  return KINDS_BY_PRECEDENCE.filter((kind) => found.has(kind));
}

const holdsMostly = (cells: string[], test: (cell: string) => boolean, share = 0.5): boolean =>
  cells.filter(test).length >= cells.length * share;

const isDate = (cell: string): boolean => readDate(cell).length > 0;

/** Whether the cells bear out what the heading says: "Email opt-in" holds no addresses, and "Born" may hold towns. */
function fits(kind: FoundKind, cells: string[]): boolean {
  if (kind === 'email') return holdsMostly(cells, (cell) => cell.includes('@'));
  if (kind === 'phone')
    return holdsMostly(cells, (cell) => /(?:\d\D{0,2}){5}/.test(cell) && !/^\d{4}-\d\d-|\//.test(cell));
  if (kind === 'birth-date') return holdsMostly(cells, (cell) => birthDateIn(cell) !== '');
  if (kind === 'age') return holdsMostly(cells, (cell) => /^\d{1,3}(?:[.,]\d+)?(?: ?\p{L}+)?$/u.test(cell));
  if (kind === 'personal-number' || kind === 'postcode')
    return holdsMostly(cells, (cell) => /\d/.test(cell) && !cell.includes('/'));
  return true;
}

/** Dates that are spread over decades are more likely of births than of anything that a club records. */
function looksLikeBirths(cells: string[]): boolean {
  const years = cells.flatMap(
    (cell) => readDate(cell).find((date) => date.hasCentury && date.day)?.year ?? [],
  );
  return years.length >= cells.length * 0.8 && Math.max(...years) - Math.min(...years) >= 25;
}

function kindOfCells(names: Names, cells: string[], hasHeader: boolean): FoundKind | undefined {
  const are = (test: (cell: string) => boolean): boolean => cells.length > 0 && holdsMostly(cells, test, 0.8);
  if (are((cell) => EMAIL.test(cell))) return 'email';
  if (are((cell) => PHONE.test(cell) && /\D/.test(cell) && !isDate(cell))) return 'phone';
  if (are((cell) => BRITISH_OR_IRISH_POSTCODE.test(cell))) return 'postcode';
  // A column of W alone may be of wins, and one of M of shirt sizes.
  const sexes = new Set(cells.map((cell) => sexIn(names, cell)));
  if (sexes.size === 2 && !sexes.has(undefined)) return 'sex';
  return !hasHeader && cells.length > 0 && looksLikeBirths(cells) ? 'birth-date' : undefined;
}

/** What a column holds, by its heading and its first cells. */
export function kindOfColumn(
  names: Names,
  { header, hasHeader, sample }: Sample,
  position: number,
): FoundKind {
  const heading = hasHeader ? (header[position] ?? '') : '';
  const cells = sample
    .map((row) => row.cells[position]?.trim() ?? '')
    .filter(Boolean)
    .slice(0, MOST_CELLS_JUDGED)
    .filter((cell) => !saysNothing(names, cell));
  const headed = kindsInHeading(names, heading).find((kind) => fits(kind, cells));
  const kind =
    headed === undefined || headed === 'address' || headed === 'identifier'
      ? (kindOfCells(names, cells, hasHeader) ?? headed)
      : headed;
  // A spouse's date of birth is not the person's own, but a parent's phone is how a child is reached.
  const isOfAnother = headingWords(names, heading.slice(0, 200)).some(({ role }) => role === 'relative');
  const isOwn = !isOfAnother || kind === 'row' || kind === 'email' || kind === 'phone';
  return kind && isOwn ? kind : 'other';
}
