import { type ColumnKind, FIELD_KINDS, type Names } from '@litesets/match';
import type { DateOrder, Row } from '@litesets/tables';
import type { Reporter } from '../../job.ts';
import { settleDateOrders, surveyDates } from '../date-order.ts';
import { distinctCells, type StoredList } from '../stored-list.ts';
import { birthDateIn } from './birth-dates.ts';
import { saysNothing, sexIn } from './column-kinds.ts';
import type { ListField } from './fields.ts';

const MOST_KEYS_REMEMBERED = 100_000;

/** Gives the key of a cell of one kind, or nothing where the cell says nothing. */
export function cellReader(names: Names, kind: ColumnKind, order?: DateOrder): (cell: string) => string {
  const { keyOf } = FIELD_KINDS[kind];
  const remembered = new Map<string, string>();
  function read(cell: string): string {
    if (kind === 'birth-date') return keyOf(birthDateIn(cell, order));
    const listedSex = kind === 'sex' ? sexIn(names, cell) : undefined;
    return listedSex || !saysNothing(names, cell) ? keyOf(listedSex ?? cell) : '';
  }
  return (cell) => {
    const key = remembered.get(cell) ?? read(cell.trim());
    if (remembered.size < MOST_KEYS_REMEMBERED) remembered.set(cell, key);
    return key;
  };
}

/** Gives the keys that a row of one of the lists has in a field. */
export function fieldReader(
  names: Names,
  { kind, columns }: ListField,
  lists: StoredList[],
  dates: DateOrder | undefined,
  reporter: Reporter,
): (row: Row, side: number) => string[] {
  const positions = columns.map((own) => own.map(({ position }) => position));
  const surveyed = (kind === 'birth-date' ? lists : []).map((list, side) => {
    const position = positions[side]?.[0] as number;
    return surveyDates(list, position, distinctCells(list, position));
  });
  const orders = settleDateOrders(surveyed, dates, 'it is read day-first', reporter.note.bind(reporter));
  const readers = lists.map((_, side) => cellReader(names, kind, orders[side]));
  return ({ cells }, side) => {
    const read = readers[side] as (cell: string) => string;
    const keys = (positions[side] ?? []).map((position) => read(cells[position] ?? '')).filter(Boolean);
    if (keys.length < 2) return keys;
    return kind === 'address' ? [keys.join(' ')] : [...new Set(keys)];
  };
}
