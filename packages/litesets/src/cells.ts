import { assertKnownKeys } from '@litesets/clean/keys';
import {
  type DateReading,
  hasUnit,
  isoDate,
  isoTime,
  isPlaceholder,
  readDate,
  readNumber,
} from '@litesets/tables';

/** How the source writes a column's values. */
export interface CellOptions {
  /**
   * Reads a number as people print it: with this decimal mark, and perhaps thousands marks, a plus or minus sign, an
   * exponent or zeros at the end.
   */
  decimalMark?: '.' | ',';
  /** The sign or word beside each number, such as '%', '€' or 'kg'. The number is kept as printed: 1.5% gives 1.5. */
  unit?: string;
  /** How to read a date such as 03/04/2021. Without it, such a date is an error. */
  order?: 'day-first' | 'month-first';
  /** Texts that stand for a missing value, such as 'N/A'. They count as an empty cell. */
  nulls?: readonly string[];
  /** Joins each letter of a text to its accents (NFC), and makes no-break spaces plain. */
  normalize?: boolean;
}

/** The keys that lead to a field, or none for the row itself, and then any options. */
export type CellField = string[] | [...keys: string[], options: CellOptions];

/** One reader for each type. Each throws an error if the field's value does not fit. */
export interface CellReaders<Empty = never> {
  /** The text as it stands. A number becomes its digits. */
  text(...field: CellField): string | Empty;
  /** A whole number. A code such as 007 does not fit. */
  integer(...field: CellField): number | Empty;
  /** A number that is written as JavaScript writes it: not 3.10. */
  real(...field: CellField): number | Empty;
  /** A number that may end in zeros, as a price does. */
  decimal(...field: CellField): number | Empty;
  /** A day such as 25/03/2021 or 25 Mar 2021, as the text 2021-03-25. */
  date(...field: CellField): string | Empty;
  /** A day and a time with no zone, such as 25/03/2021 2:30 pm, as the text 2021-03-25 14:30:00. */
  dateTime(...field: CellField): string | Empty;
  /** The word true or false, in any case. */
  boolean(...field: CellField): boolean | Empty;
  /** Any value, as it stands. */
  json(...field: CellField): unknown;
}

/** The readers of one row's fields, as `cellsOf` gives them. */
export interface Cells extends CellReaders {
  /** The same, with null for a field that is empty or missing. */
  orNull: CellReaders<null>;
}

/** The options of `cellsOf`. */
export interface RowOptions {
  /** Each field is a list of its values, as xmlRecords gives them. */
  lists?: boolean;
  /** The row must have each field that is read, even with `orNull`, so that a renamed column stops the build. */
  complete?: boolean;
}

export type CellType = keyof CellReaders;

const OPTION_KEYS = ['decimalMark', 'unit', 'order', 'nulls', 'normalize'];
const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

function real(value: unknown, { decimalMark, unit }: CellOptions = {}): number | undefined {
  if (typeof value !== 'string') return typeof value === 'number' ? value : undefined;
  if (decimalMark || unit) {
    const reading = readNumber(value, decimalMark ?? '.');
    return reading && hasUnit(reading, unit) ? reading.value : undefined;
  }
  const isExact = DECIMAL.test(value) && String(Number(value)) === value;
  // A whole number this large has neighbours that would be rounded to it.
  return isExact && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER ? Number(value) : undefined;
}

function wholeDate(value: unknown, { order }: CellOptions = {}): DateReading | undefined {
  const [date, rival] = readDate(String(value), order);
  // A date in the other order shows that the source has changed, and that the open ones would be misread.
  const isInOrder = !order || (date?.order ?? order) === order;
  return date?.day && date.hasCentury && !rival && isInOrder ? date : undefined;
}

/** Each gives undefined for a value that it would have to change, such as 007 or 3.10. */
export const CONVERTERS: Record<CellType, (value: unknown, options?: CellOptions) => unknown> = {
  text(value, { normalize } = {}) {
    if (typeof value !== 'string') return typeof value === 'number' ? String(value) : undefined;
    return normalize ? value.normalize('NFC').replace(/[\u00a0\u202f]/g, ' ') : value;
  },
  integer(value, options) {
    const number = real(value, options);
    return Number.isSafeInteger(number) ? number : undefined;
  },
  real,
  decimal(value, options = {}) {
    const isPlain = typeof value === 'string' && !options.decimalMark && DECIMAL.test(value);
    return real(isPlain ? value.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') : value, options);
  },
  date(value, options) {
    const date = wholeDate(value, options);
    return date && !date.time ? isoDate(date) : undefined;
  },
  dateTime(value, options) {
    const date = wholeDate(value, options);
    const time = date && isoTime(date);
    return date && time ? `${isoDate(date)} ${time}` : undefined;
  },
  boolean(value) {
    if (typeof value === 'boolean') return value;
    return typeof value === 'string' && /^(?:true|false)$/i.test(value) ? /true/i.test(value) : undefined;
  },
  json: (value) => value ?? undefined,
};

export function valueAt(row: unknown, field: readonly string[]): unknown {
  return field.reduce(
    (value, key) =>
      typeof value === 'object' && value && Object.hasOwn(value, key) ? value[key as never] : undefined,
    row,
  );
}

export const isEmpty = (value: unknown): boolean => value == null || value === '';

const show = (value: unknown): string => {
  const text = JSON.stringify(value);
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
};

function mendFor(value: unknown, type: CellType, options: CellOptions): string {
  const text = typeof value === 'string' ? value : '';
  if (isPlaceholder(text))
    return `If that stands for no value, add it to the reader's options as nulls: [${show(text)}], read it with orNull and make its column nullable.`;
  if (type === 'date' || type === 'dateTime')
    return 'A date needs a day, a month and a year of four digits, and 03/04/2021 needs the right `order` in the options. One with a time of day needs dateTime. Otherwise read it as text, or add a correction.';
  const printed = readNumber(text, '.') ?? readNumber(text, ',');
  const isWider = CONVERTERS.decimal(value, options) !== undefined;
  if (printed && !isWider && type !== 'boolean')
    return "If it is a number, check `decimalMark` and `unit` in the reader's options, as in { decimalMark: '.', unit: '%' }. Otherwise read it as text, or add a correction.";
  const wider = isWider ? 'decimal' : typeof value === 'object' ? 'json' : 'text';
  return `In the pipeline, read it as ${wider} and give its column the type ${wider === 'decimal' ? 'real' : wider}, or add a correction.`;
}

function misfit(row: unknown, field: string[], value: unknown, type: CellType, options: CellOptions): Error {
  const name = field.length > 0 ? `The field ${show(field.join('.'))}` : 'The value';
  if (isEmpty(value))
    return new Error(
      `${name} is ${value === undefined ? 'missing' : 'empty'} in ${show(row)}. If the source renamed it, rename it in the pipeline; if it may be empty, read it with orNull and make its column nullable.`,
    );
  return new Error(
    `${name} holds ${show(value)}, which is not ${type} as it stands, in ${show(row)}. ${mendFor(value, type, options)}`,
  );
}

function splitField(given: CellField): [field: string[], options: CellOptions] {
  const options = given.at(-1);
  if (typeof options !== 'object') return [given as string[], {}];
  assertKnownKeys(options, OPTION_KEYS, 'The options of a cell');
  return [given.slice(0, -1) as string[], options];
}

/** Reads a row's fields by type. */
export function cellsOf(row: unknown, { lists = false, complete = false }: RowOptions = {}): Cells {
  const readers = (nullable: boolean): never => {
    const reader =
      (type: CellType) =>
      (...given: CellField): unknown => {
        const [field, options] = splitField(given);
        const found = valueAt(row, field);
        const isSingle = lists && type !== 'json' && Array.isArray(found) && found.length < 2;
        const written = isSingle ? found[0] : found;
        const value = options.nulls?.includes(written) ? null : written;
        const mayBeNull = nullable && !(complete && found === undefined);
        if (mayBeNull && (type === 'json' ? value == null : isEmpty(value))) return null;
        const converted = CONVERTERS[type](value, options);
        if (converted === undefined) throw misfit(row, field, value, type, options);
        return converted;
      };
    return Object.fromEntries(
      Object.keys(CONVERTERS).map((type) => [type, reader(type as CellType)]),
    ) as never;
  };
  return Object.assign(readers(false), { orNull: readers(true) });
}

/** Counts how often it has been given the same values, from 1: a key for rows that have none. */
export function counter(): (...values: unknown[]) => number {
  const counts = new Map<string, number>();
  return (...values) => {
    const key = JSON.stringify(values);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count;
  };
}
