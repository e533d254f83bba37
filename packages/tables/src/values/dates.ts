export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** One way to understand a written date. It is always a day, month or year that the calendar has. */
export interface DateReading {
  /** As written: 85 for 12/03/85. */
  year: number;
  hasCentury: boolean;
  month?: number;
  day?: number;
  /** The order that this reading assumes. Undefined where the order does not matter, as in 1985-03-12 and 4/4/1985. */
  order?: DateOrder;
  /** The time of day as written, unless it is midnight. */
  time?: string;
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const TIME =
  /(?:(?<=\d)T|,? )(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?))?)$/i;
const MIDNIGHT = /^(?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?am)(?: ?(?:Z|UTC|GMT|\+00(?::?00)?))?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const LONGEST_DATE = 60;

const DAY = '(?<day>\\d\\d?)';
const ORDINAL = `${DAY}(?:st|nd|rd|th)?`;
const MONTH = '(?<month>\\d\\d?)';
const NAMED = '(?<month>[a-z]{3,9})';
const FULL_YEAR = '(?<year>[12]\\d{3})';
const YEAR = '(?<year>[12]\\d{3}|\\d\\d)';
const GAP = '[ ,./-]{1,3}';

const form = (pattern: string, order?: DateOrder): [RegExp, DateOrder | undefined] => [
  new RegExp(`^${pattern}$`),
  order,
];

/** The first group in which a form gives a real date decides. */
const FORMS = [
  [form(`${FULL_YEAR}${GAP}${MONTH}${GAP}${DAY}\\.?`), form(`${FULL_YEAR}${GAP}${NAMED}${GAP}${ORDINAL}`)],
  [
    form(`${DAY}${GAP}${MONTH}${GAP}${YEAR}`, 'day-first'),
    form(`${MONTH}${GAP}${DAY}${GAP}${YEAR}`, 'month-first'),
  ],
  [
    form(`${ORDINAL}(?: of |${GAP})?${NAMED}(?:${GAP})?${YEAR}`),
    form(`${NAMED}${GAP}${ORDINAL}${GAP}${YEAR}`),
  ],
  [form(`${FULL_YEAR}(?<month>\\d\\d)(?<day>\\d\\d)`)],
  [
    form(`(?<day>\\d\\d)(?<month>\\d\\d)${FULL_YEAR}`, 'day-first'),
    form(`(?<month>\\d\\d)(?<day>\\d\\d)${FULL_YEAR}`, 'month-first'),
  ],
  [form(`${FULL_YEAR}[/-]${MONTH}`), form(`${MONTH}[/-]${FULL_YEAR}`), form(`${NAMED}${GAP}${FULL_YEAR}`)],
  [form(FULL_YEAR)],
];

const monthNumber = (month: string): number =>
  /^\d/.test(month) ? Number(month) : MONTHS.findIndex((name) => name.startsWith(month)) + 1;

/** Undefined for a date that the calendar does not have. */
function calendarDate({
  year = '',
  month,
  day,
}: Record<string, string | undefined>): DateReading | undefined {
  const date: DateReading = { year: Number(year), hasCentury: year.length === 4 };
  if (month === undefined) return date;
  date.month = monthNumber(month);
  if (date.month < 1 || date.month > 12) return undefined;
  if (day === undefined) return date;
  date.day = Number(day);
  const lastDay = new Date(Date.UTC(date.year + (date.hasCentury ? 0 : 2000), date.month, 0)).getUTCDate();
  return date.day >= 1 && date.day <= lastDay ? date : undefined;
}

function readDay(text: string): DateReading[] {
  for (const group of FORMS) {
    const readings: DateReading[] = [];
    for (const [pattern, order] of group) {
      const parts = pattern.exec(text)?.groups;
      const date = parts && calendarDate(parts);
      if (!date) continue;
      if (date.day === date.month || !order) return [date];
      readings.push({ ...date, order });
    }
    if (readings.length > 0) return readings;
  }
  return [];
}

/**
 * The possible readings of a written date: none for what is no date, and two, day first and then month first, for one
 * such as 03/04/1985. Given the column's `order`, such a date has one. Months are known by their English names.
 */
export function readDate(text: string, order?: DateOrder): DateReading[] {
  if (text.length > LONGEST_DATE) return [];
  const written = text.trim().replace(/\s+/g, ' ');
  const [ending = '', time] = TIME.exec(written) ?? [];
  const day = written.slice(0, written.length - ending.length);
  const readings = readDay(day.toLowerCase().replace(WEEKDAY, ''));
  if (time && !MIDNIGHT.test(time)) for (const reading of readings) reading.time = time;
  return order && readings.length > 1 ? readings.filter((reading) => reading.order === order) : readings;
}

export interface DateOrderFinding {
  /** The order that the column proves. Undefined when no date proves one, or when dates prove both. */
  order?: DateOrder;
  /** How many dates can be read in one order only, as 25/03/1985 can, and how many in either. */
  counts: Record<DateOrder | 'open', number>;
}

/** Decides the order of day and month for a whole column. */
export function findDateOrder(texts: Iterable<string>): DateOrderFinding {
  const counts = { 'day-first': 0, 'month-first': 0, open: 0 };
  for (const text of texts) {
    const [first, second] = readDate(text);
    if (first?.order) counts[second ? 'open' : first.order]++;
  }
  const proven = DATE_ORDERS.filter((order) => counts[order] > 0);
  return { order: proven.length === 1 ? proven[0] : undefined, counts };
}

/** The time of day as `14:30:00`, which is midnight where none is written. Undefined for a time that names its zone. */
export function isoTime({ time = '0:00' }: DateReading): string | undefined {
  const [, hours, minutes, seconds = '00', half] =
    /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?([ap]m)?$/i.exec(time) ?? [];
  if (hours === undefined || Number(hours) > (half ? 12 : 23)) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return `${String(hour).padStart(2, '0')}:${minutes}:${seconds}`;
}

/** `1985-03-12`, or `1985-03` or `1985` when no more is known. A year without its century has two digits. */
export const isoDate = ({ year, month, day }: DateReading): string =>
  [year, month, day].flatMap((part) => (part === undefined ? [] : String(part).padStart(2, '0'))).join('-');
