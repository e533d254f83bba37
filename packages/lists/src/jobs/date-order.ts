import { type DateOrder, readDate } from '@litesets/tables';
import type { Reporter } from '../job.ts';
import { columnLabel, type StoredList } from './stored-list.ts';

/** What the dates in a column have shown: the first cell that was read in each way. */
export interface DateColumn {
  label: string;
  examples: Map<DateOrder | 'open' | 'century' | 'no century', string>;
}

export function surveyDates(list: StoredList, position: number, cells: Iterable<string>): DateColumn {
  const examples: DateColumn['examples'] = new Map();
  for (const cell of cells) {
    const [date, other] = readDate(cell);
    if (date?.day === undefined) continue;
    for (const way of [other ? 'open' : date.order, date.hasCentury ? 'century' : 'no century'] as const)
      if (way && !examples.has(way)) examples.set(way, cell.trim());
  }
  return { label: columnLabel(list, position), examples };
}

const provenOrders = ({ examples }: DateColumn): DateOrder[] =>
  (['day-first', 'month-first'] as const).filter((order) => examples.has(order));

/**
 * Decides how 01/02/1980 is read in each of some columns that are held against each other, and says so. `ifOpen` tells
 * what becomes of such a date when nothing decides.
 */
export function settleDateOrders(
  columns: DateColumn[],
  chosen: DateOrder | undefined,
  ifOpen: string,
  note: Reporter['note'],
): (DateOrder | undefined)[] {
  const isMixed = columns.some((column) => provenOrders(column).length > 1);
  return columns.map((column) => {
    const witness = isMixed
      ? undefined
      : [column, ...columns].find((other) => provenOrders(other).length > 0);
    const proven = witness && provenOrders(witness)[0];
    const open = column.examples.get('open');
    if (open && !chosen)
      note(
        proven
          ? `In ${column.label}, ${open} is read ${proven}, like ${witness.examples.get(proven)}.`
          : `In ${column.label}, ${open} could be day-first or month-first, so ${ifOpen}. Choose with --dates.`,
        proven ? undefined : { code: 'date-order-open', option: 'dates', example: open },
      );
    return chosen ?? proven;
  });
}
