import { foldKey, repairText } from '@litesets/clean';
import { FIELD_KINDS, type Names } from '@litesets/match';
import { type DateOrder, isoDate, type Row, readDate } from '@litesets/tables';
import { findColumn } from '../columns/flags.ts';
import type { Reporter } from '../job.ts';
import { type DateColumn, settleDateOrders, surveyDates } from './date-order.ts';
import { kindOfColumn } from './evidence/column-kinds.ts';
import { counted } from './notes.ts';
import type { StoredList } from './stored-list.ts';

/** The punctuation that changes a value: 1.5 is not 15, nor A+ A-. */
const TELLING = /((?<=\d)[.,/](?=\d)|^-(?=\d)|(?<=[\p{L}\d])[+-]$)/u;
const NUMBER = /^\d+$/;
/** What a spreadsheet or a database may make of a date. */
const DATE_AS_NUMBER = /^\d{5}(?:\d{3})?$/;

/** The same for each way to write one value, and empty for a blank. A date that could be read in two ways agrees only with its like. */
export function valueKey(cell: string, order?: DateOrder): string {
  const text = repairText(cell);
  if (NUMBER.test(text)) return text.replace(/^0+(?=.)/, '');
  const dates = /\d/.test(text) ? readDate(text, order) : [];
  if (dates[0]?.day !== undefined) return dates.map(isoDate).join(' or ') + (dates[0].time ?? '');
  return text
    .split(TELLING)
    .map((piece, index) => (index % 2 ? piece : foldKey(piece)))
    .join('');
}

/** The `--within` columns of one list. */
export interface Within {
  positions: number[];
  /** Rows are compared only if they have the same scope. Undefined where one of the cells is blank. */
  scopeOf(row: Row): string | undefined;
}

interface SurveyedColumn extends DateColumn {
  position: number;
  blanks: number;
  number: string | undefined;
}

function survey(list: StoredList, position: number): SurveyedColumn {
  const cells = new Set<string>();
  let blanks = 0;
  for (const row of list.rows) {
    const cell = row.cells[position]?.trim() ?? '';
    if (foldKey(cell) === '') blanks++;
    else cells.add(cell);
  }
  const written = [...cells];
  const dates = surveyDates(
    list,
    position,
    written.filter((cell) => !NUMBER.test(cell)),
  );
  return { ...dates, position, blanks, number: written.find((cell) => DATE_AS_NUMBER.test(cell)) };
}

function noteWhatCannotAgree(columns: SurveyedColumn[], note: (message: string) => void): void {
  const example = (way: 'century' | 'no century'): string | undefined =>
    columns.map(({ examples }) => examples.get(way)).find(Boolean);
  const [short, long] = [example('no century'), example('century')];
  const number = columns.map((column) => column.number).find(Boolean);
  const label = columns[0]?.label;
  if (number && long)
    note(`In ${label}, ${number} is read as a number, so it agrees with no date such as ${long}.`);
  if (short && long) note(`In ${label}, ${short} has no century, so it agrees with no date such as ${long}.`);
  for (const { label, blanks } of columns)
    if (blanks > 0) note(`${label} is blank in ${counted(blanks, 'row')}; a blank agrees with nothing.`);
}

/** For each list, its `--within` columns. `wanted` has each list's headings for them, in one order. */
export function readWithin(
  names: Names,
  lists: StoredList[],
  wanted: (readonly string[])[],
  dates: DateOrder | undefined,
  reporter: Reporter,
): Within[] {
  const note = reporter.note.bind(reporter);
  const positions = lists.map(({ header }, side) =>
    (wanted[side] ?? []).map((name) => findColumn(header, name)),
  );
  const keyMakers = (wanted[0] ?? []).map((_, index) => {
    const at = (side: number): number => positions[side]?.[index] as number;
    const columns = lists.map((list, side) => survey(list, at(side)));
    const orders = settleDateOrders(
      columns,
      dates,
      'it agrees only with the same numbers in the same order',
      note,
    );
    noteWhatCannotAgree(columns, note);
    const isPhone = lists.some((list, side) => kindOfColumn(names, list, at(side)) === 'phone');
    return (row: Row, side: number): string => {
      const cell = row.cells[at(side)] ?? '';
      return (isPhone && FIELD_KINDS.phone.keyOf(cell)) || valueKey(cell, orders[side]);
    };
  });
  return positions.map((own, side) => ({
    positions: own,
    scopeOf(row) {
      const keys = keyMakers.map((keyOf) => keyOf(row, side));
      return keys.includes('') ? undefined : keys.join('\t');
    },
  }));
}
