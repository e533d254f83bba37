import { foldKey } from '@litesets/clean';
import type { Row } from '@litesets/tables';

/** Positions in a row: one for a whole name, or the separate parts. */
export type NameColumns = { name: number } | { given?: number; middle?: number; surname: number };

/** Each is a heading, or a number that counts from 1. */
export interface ColumnOptions {
  column?: string;
  givenColumn?: string;
  surnameColumn?: string;
}

const WHOLE =
  /^(?:(?:FULL|MEMBERS?|CONTACT|CUSTOMER|CLIENT|PERSON|DISPLAY|STUDENT|EMPLOYEE|PATIENT|PLAYER|GUEST)?NAMES?|AINM(?:IOMLAN)?)$/;
const GIVEN = /^(?:(?:FIRST|GIVEN|CHRISTIAN|FORE|F)NAMES?|FIRST|GIVEN|CEADAINM)$/;
const MIDDLE = /^MIDDLE(?:NAMES?|INITIAL)?$/;
const SURNAME = /^(?:(?:SUR|LAST|FAMILY|L)NAMES?|LAST|SLOINNE)$/;
/** Taken only when no heading above is there. */
const PERSON = /^(?:MEMBER|PERSON|CONTACT|CUSTOMER|CLIENT|STUDENT|EMPLOYEE|PATIENT|PLAYER|GUEST)$/;

const FLAGS = '--column NAME, or --given-column and --surname-column';

export const hasSurnamesOnly = (columns: NameColumns): boolean =>
  !('name' in columns) && columns.given === undefined;

function positionsOf(header: string[], wanted: string): number[] {
  const matching = (test: (cell: string) => boolean): number[] =>
    header.flatMap((cell, index) => (test(cell) ? index : []));
  const exact = matching((cell) => cell === wanted);
  return exact.length > 0
    ? exact
    : matching((cell) => foldKey(wanted) !== '' && foldKey(cell) === foldKey(wanted));
}

/** Whether these cells could be the header: they hold the asked-for column, or a usual heading of one. */
export function isHeader(cells: string[], options: ColumnOptions): boolean {
  const wanted = options.column ?? options.surnameColumn;
  if (wanted && !/^\d+$/.test(wanted)) return positionsOf(cells, wanted).length > 0;
  return cells.some(
    (cell) => cell.length < 40 && [WHOLE, SURNAME, PERSON].some((pattern) => pattern.test(foldKey(cell))),
  );
}

function listColumns(header: string[]): string {
  return header
    .slice(0, 40)
    .map((cell, index) => `${index + 1} "${cell.trim().slice(0, 40)}"`)
    .join(', ');
}

function only(header: string[], positions: number[]): number | undefined {
  if (positions.length < 2) return positions[0];
  const candidates = positions.map((index) => `${index + 1} "${header[index]?.trim()}"`).join(', ');
  throw new Error(
    `Several columns could hold the name: ${candidates}. Choose with ${FLAGS}; a number will do.`,
  );
}

function chosen(header: string[], wanted: string): number {
  const position =
    only(header, positionsOf(header, wanted)) ?? (/^\d+$/.test(wanted) ? Number(wanted) - 1 : -1);
  if (position >= 0 && position < header.length) return position;
  throw new Error(`There is no column "${wanted}". Choose from: ${listColumns(header)}.`);
}

/** Finds the name by the flags, or else by the header. `sample` tells whether "Name" beside "Surname" is the whole name. */
export function findColumns(header: string[], sample: Row[], options: ColumnOptions): NameColumns {
  const keys = header.map(foldKey);
  const find = (pattern: RegExp): number | undefined =>
    only(
      header,
      keys.flatMap((key, index) => (pattern.test(key) ? index : [])),
    );
  if (options.column) {
    const position = chosen(header, options.column);
    return SURNAME.test(keys[position] ?? '') ? { surname: position } : { name: position };
  }
  const surname = options.surnameColumn ? chosen(header, options.surnameColumn) : find(SURNAME);
  const given = options.givenColumn
    ? chosen(header, options.givenColumn)
    : surname === undefined
      ? undefined
      : find(GIVEN);
  if (surname !== undefined && given !== undefined) return { given, middle: find(MIDDLE), surname };

  const name = options.givenColumn
    ? undefined
    : (find(WHOLE) ?? (surname === undefined ? find(PERSON) : undefined));
  if (surname === undefined) {
    if (name !== undefined) return { name };
    throw new Error(
      `No column looks like a name. Choose with ${FLAGS}, from: ${listColumns(header)}. If that is a row of data, add --no-header.`,
    );
  }
  if (name === undefined) return { surname };
  const repeats = sample.filter(({ cells }) =>
    foldKey(cells[name] ?? '').includes(foldKey(cells[surname] ?? '')),
  );
  return repeats.length > sample.length / 2 ? { name } : { given: name, surname };
}
