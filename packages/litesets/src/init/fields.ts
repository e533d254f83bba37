// Finds the fields of rows, each of which becomes a column.
import { isObject } from '@litesets/scrape';
import { valueAt } from '../cells.ts';
import type { Reading } from './reading.ts';

export interface Field {
  /** The keys that lead to it in a row. */
  keys: string[];
  heading: string;
}

const MAX_DEPTH = 3;
const MAX_NESTED_FIELDS = 50;

/** The keys of all the objects, in the order of the source. */
export function keysOf(objects: unknown[]): string[] {
  const keys = new Set<string>();
  for (const object of objects) for (const key of Object.keys(object as object)) keys.add(key);
  // An object lists its numeric keys first. A small one is a column's place, and others, such as years, go last.
  const numeric = [...keys].filter((key) => /^\d+$/.test(key));
  const ordered = [...keys].filter((key) => !/^\d+$/.test(key));
  for (const key of numeric)
    ordered.splice(Array.isArray(objects[0]) ? Number(key) : Number(key) - 1, 0, key);
  return ordered;
}

/** Whether the objects have much the same keys. Those of a map, such as versions by package, are data themselves. */
function areRecords(values: unknown[]): boolean {
  if (values.length === 0 || !values.every(isObject)) return false;
  const { length } = keysOf(values);
  const filled = values.reduce((sum, value) => sum + Object.keys(value).length, 0);
  const isGeometry = values.some(
    (value) => 'type' in value && ('coordinates' in value || 'geometries' in value),
  );
  return length > 0 && length <= MAX_NESTED_FIELDS && filled > (length * values.length) / 2 && !isGeometry;
}

const valuesAt = (rows: unknown[], keys: string[]): unknown[] =>
  rows.map((row) => valueAt(row, keys)).filter((value) => value != null);

/** The members of the object at `keys`, and of the records nested in it. `words` start their headings. */
function membersAt(rows: unknown[], keys: string[], words: string[] = []): Field[] {
  return keysOf(valuesAt(rows, keys)).flatMap((key) => {
    const [inner, heading] = [
      [...keys, key],
      [...words, key],
    ];
    const isNested = heading.length < MAX_DEPTH && areRecords(valuesAt(rows, inner));
    return isNested ? membersAt(rows, inner, heading) : { keys: inner, heading: heading.join('.') };
  });
}

/** A GeoJSON feature's columns are its properties. Its type is always the same. */
function featureFields(rows: unknown[]): Field[] {
  return keysOf(rows).flatMap((key) => {
    if (key === 'type') return [];
    return key === 'properties' ? membersAt(rows, [key]) : { keys: [key], heading: key };
  });
}

export function findFields(rows: unknown[], { extractor, headings }: Reading): Field[] {
  if (extractor.endsWith('Entries')) {
    const values = valuesAt(rows, ['value']);
    const whole = { keys: ['value'], heading: 'value' };
    const members = values.length > 0 && values.every(isObject) ? membersAt(rows, ['value']) : [whole];
    return [{ keys: ['key'], heading: 'key' }, ...members];
  }
  if (rows.every(Array.isArray))
    return keysOf(rows).map((key) => ({ keys: [key], heading: headings?.[key] ?? `${Number(key) + 1}` }));
  if (!rows.every(isObject)) return [{ keys: [], heading: extractor === 'htmlList' ? 'text' : 'value' }];
  const isFeature = (row: Record<string, unknown>): boolean =>
    row.type === 'Feature' && (row.properties === null || isObject(row.properties));
  if (rows.every(isFeature)) return featureFields(rows);
  return membersAt(rows, []).map(({ keys, heading }) => ({ keys, heading: headings?.[heading] ?? heading }));
}
