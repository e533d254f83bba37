const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

function real(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  const isExact = typeof value === 'string' && DECIMAL.test(value) && String(Number(value)) === value;
  // A whole number this large has neighbours that would be rounded to it.
  return isExact && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER ? Number(value) : undefined;
}

/** Each gives undefined for a value that it would have to change, such as 007 or 3.10. */
export const CONVERTERS: Record<CellType, (value: unknown) => unknown> = {
  text: (value) => (typeof value === 'string' || typeof value === 'number' ? String(value) : undefined),
  integer: (value) => (Number.isSafeInteger(real(value)) ? real(value) : undefined),
  real,
  decimal: (value) =>
    real(
      typeof value === 'string' && DECIMAL.test(value) ? value.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') : value,
    ),
  boolean(value) {
    if (typeof value === 'boolean') return value;
    return typeof value === 'string' && /^(?:true|false)$/i.test(value) ? /true/i.test(value) : undefined;
  },
  json: (value) => value ?? undefined,
};

/** Each takes the keys that lead to a field, or none for the row itself, and throws if its value does not fit. */
export interface CellReaders<Empty = never> {
  text(...field: string[]): string | Empty;
  integer(...field: string[]): number | Empty;
  /** A number that is written as JavaScript writes it: not 3.10. */
  real(...field: string[]): number | Empty;
  /** A number that may end in zeros, as a price does. */
  decimal(...field: string[]): number | Empty;
  boolean(...field: string[]): boolean | Empty;
  json(...field: string[]): unknown;
}

export interface Cells extends CellReaders {
  /** The same, with null for a field that is empty or missing. */
  orNull: CellReaders<null>;
}

export type CellType = keyof CellReaders;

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

function misfit(row: unknown, field: string[], value: unknown, type: CellType): Error {
  const name = field.length > 0 ? `The field ${show(field.join('.'))}` : 'The value';
  if (isEmpty(value))
    return new Error(
      `${name} is ${value === undefined ? 'missing' : 'empty'} in ${show(row)}. If the source renamed it, rename it in the pipeline; if it may be empty, read it with orNull and make its column nullable.`,
    );
  const wider =
    CONVERTERS.decimal(value) !== undefined ? 'decimal' : typeof value === 'object' ? 'json' : 'text';
  return new Error(
    `${name} holds ${show(value)}, which is not ${type} as it stands, in ${show(row)}. In the pipeline, read it as ${wider} and give its column the type ${wider === 'decimal' ? 'real' : wider}, or add a correction.`,
  );
}

/** Reads a row's fields by type. With `lists`, each field is a list of its values, as xmlRecords gives them. */
export function cellsOf(row: unknown, { lists = false }: { lists?: boolean } = {}): Cells {
  const readers = (nullable: boolean): never => {
    const reader =
      (type: CellType) =>
      (...field: string[]): unknown => {
        const found = valueAt(row, field);
        const isSingle = lists && type !== 'json' && Array.isArray(found) && found.length < 2;
        const value = isSingle ? found[0] : found;
        if (nullable && (type === 'json' ? value == null : isEmpty(value))) return null;
        const converted = CONVERTERS[type](value);
        if (converted === undefined) throw misfit(row, field, value, type);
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
