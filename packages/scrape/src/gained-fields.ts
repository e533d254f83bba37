// The fields that a source has, so that a new one is noticed.
import { isObject } from './extract/json.ts';
import { sourceRows } from './rows.ts';
import type { Snapshot } from './snapshots.ts';
import type { RemoteSource } from './source.ts';

const MAX_DEPTH = 4;
/** An object that is keyed by name can gain any number of keys. */
const MAX_NEW_FIELDS = 100;

/** Adds each key in a row and in the objects inside it, with the keys that lead there joined by dots. */
function addFields(row: unknown, fields: Set<string>, prefix = '', depth = 1): void {
  if (typeof row !== 'object' || row === null) return;
  for (const [key, value] of Object.entries(row)) {
    fields.add(prefix + key);
    if (isObject(value) && depth < MAX_DEPTH) addFields(value, fields, `${prefix}${key}.`, depth + 1);
  }
}

function fieldsOf(rows: unknown[], unread: Set<string>): Set<string> {
  const fields = new Set(unread);
  for (const row of rows) addFields(row, fields);
  // A separator at the end of each line makes a column with no name.
  fields.delete('');
  return fields;
}

/** The fields of `rows` that the previous snapshot lacked, or had as new ones itself. */
export function newFields(
  source: RemoteSource,
  previous: Snapshot,
  rows: unknown[],
  unread: Set<string>,
): string[] | undefined {
  let known: Set<string>;
  try {
    const unreadBefore = new Set<string>();
    known = fieldsOf(
      sourceRows(source, previous, { unread: (field) => unreadBefore.add(field) }),
      unreadBefore,
    );
  } catch {
    // The extractor was changed to follow the source, so the pipeline's author has seen the new layout.
    return undefined;
  }
  for (const field of previous.record.newFields ?? []) known.delete(field);
  const added = new Set([...fieldsOf(rows, unread)].filter((field) => !known.has(field)));
  const outermost = [...added].filter(
    (field) => !field.includes('.') || !added.has(field.slice(0, field.lastIndexOf('.'))),
  );
  return outermost.length > 0 ? outermost.slice(0, MAX_NEW_FIELDS) : undefined;
}
