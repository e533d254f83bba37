export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const MIDNIGHT = /[T ]0?0:00(?::00(?:\.0+)?)?Z?$/;
const THREE_PARTS = /^(\d+|[a-z]{3,9})(?:st|nd|rd|th)?[ ,./-]+(\d+|[a-z]{3,9})(?:st|nd|rd|th)?[ ,./-]+(\d+)$/;
const OPEN = /^(\d+)\?(\d+)\?(\d+)$/;

export interface DateReading {
  /** The same for each way to write the day. Where day and month could be either number, it keeps them as they stand. */
  key: string;
  /** For a date in numbers with the year last: the order that it proves, or `open`. */
  order?: DateOrder | 'open';
  hasCentury: boolean;
}

const monthOf = (word: string): number => MONTHS.findIndex((month) => month.startsWith(word)) + 1;

function dayOf(year: string, month: number, day: number, order?: DateOrder): DateReading | undefined {
  const isDay = month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isDay ? { key: `${year}:${month}:${day}`, order, hasCentury: year.length === 4 } : undefined;
}

/** Undefined for what is no date. */
export function readDate(text: string): DateReading | undefined {
  const [, first = '', second = '', last] = THREE_PARTS.exec(text.replace(MIDNIGHT, '').toLowerCase()) ?? [];
  if (last === undefined) return undefined;
  const [a, b] = [Number(first), Number(second)];
  if (/^\d{4}$/.test(first)) return dayOf(first, b || monthOf(second), Number(last));
  if (last.length !== 2 && last.length !== 4) return undefined;
  if (Number.isNaN(a)) return dayOf(last, monthOf(first), b);
  if (Number.isNaN(b)) return dayOf(last, monthOf(second), a);
  if (a > 12) return dayOf(last, b, a, 'day-first');
  if (b > 12) return dayOf(last, a, b, 'month-first');
  const date = dayOf(last, a, b);
  return date && a !== b ? { ...date, key: `${a}?${b}?${last}`, order: 'open' } : date;
}

/** The key of an open date, once the order is known. Any other key is unchanged. */
export const settleDate = (key: string, order: DateOrder | undefined): string =>
  order ? key.replace(OPEN, order === 'day-first' ? '$3:$2:$1' : '$3:$1:$2') : key;
