import { canonicalJson } from '@litesets/read/json';
import type { ColumnType, TableSchema } from './schema.ts';

export type Stored = string | number | bigint | Uint8Array | null;

/** Each gives undefined for a value of another type. */
const STORE: Record<ColumnType, (value: unknown) => Stored | undefined> = {
  text: (value) => (typeof value === 'string' ? value : undefined),
  integer: (value) =>
    (typeof value === 'bigint' && BigInt.asIntN(64, value) === value) || Number.isSafeInteger(value)
      ? BigInt(value as number)
      : undefined,
  real: (value) => (Number.isFinite(value) ? (value as number) : undefined),
  boolean: (value) => (typeof value === 'boolean' ? BigInt(value) : undefined),
  json: canonicalJson,
  blob: (value) => (value instanceof Uint8Array ? value : undefined),
};

/** An order that no locale can change. */
export function compareStored(left: Stored | undefined, right: Stored | undefined): number {
  if (left instanceof Uint8Array && right instanceof Uint8Array) return Buffer.compare(left, right);
  return (left ?? '') < (right ?? '') ? -1 : Number((left ?? '') > (right ?? ''));
}

export function showRow(row: unknown): string {
  return JSON.stringify(row, (_, value) => {
    if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
    return typeof value === 'bigint' ? String(value) : value;
  });
}

/** Checks each row against the schema, and returns the stored values in key order. */
export function prepareRows(
  name: string,
  table: TableSchema,
  rows: readonly Record<string, unknown>[],
): Stored[][] {
  const columns = Object.entries(table.columns);
  const keyPositions = table.key.map((key) => columns.findIndex(([column]) => column === key));

  const prepared = rows.map((row) => {
    const unknown = Object.keys(row).find((column) => !Object.hasOwn(table.columns, column));
    if (unknown)
      throw new Error(
        `${name} has no column "${unknown}", as in ${showRow(row)}. Declare it or leave it out.`,
      );
    const values = columns.map(([column, { type, nullable }]) => {
      const stored = row[column] == null ? (nullable ? null : undefined) : STORE[type](row[column]);
      if (stored === undefined)
        throw new Error(
          `${name}.${column} must be ${type}, but is ${showRow(row[column]) ?? 'missing'} in the row ${showRow(row)}. ${row[column] == null ? 'Make the column nullable' : "Change the column's type"}, or mend the value in the pipeline.`,
        );
      // SQLite's drivers disagree on where such a text ends, and so would the content hash.
      if (typeof stored === 'string' && stored.includes('\0'))
        throw new Error(
          `${name}.${column} has a NUL character in ${showRow(row)}. Remove it with repairText() or a correction, or store the value as a blob.`,
        );
      return stored;
    });
    return { row, values };
  });

  const compareKeys = (left: { values: Stored[] }, right: { values: Stored[] }): number =>
    keyPositions.reduce(
      (order, position) => order || compareStored(left.values[position], right.values[position]),
      0,
    );
  return prepared.sort(compareKeys).map((current, index) => {
    const previous = prepared[index - 1];
    if (previous && compareKeys(previous, current) === 0) {
      throw new Error(
        `Duplicate key (${table.key.join(', ')}) in ${name}: ${showRow(previous.row)} and ${showRow(current.row)}. Merge the two rows, reject one, or add a column to the key.`,
      );
    }
    return current.values;
  });
}
