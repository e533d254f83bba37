import { isObject, jsonAt } from '@litesets/scrape';
import { type Hints, type Reading, readWith } from './reading.ts';

/** Members that are alike, as those of an object keyed by name are. An envelope's members are not. */
function isKeyedByName(object: Record<string, unknown>): boolean {
  const values = Object.values(object);
  if (values.length < 2) return false;
  if (values.every(isObject)) {
    const firstKeys = new Set(Object.keys(values[0] ?? {}));
    const alike = values.filter((value) => Object.keys(value).some((key) => firstKeys.has(key)));
    return values.length > 10 || alike.length > values.length / 2;
  }
  return (
    values.every((value) => !isObject(value) && !(Array.isArray(value) && value.some(isObject))) &&
    new Set(values.filter((value) => value !== null).map(Array.isArray)).size === 1
  );
}

function* collections(
  value: unknown,
  path: string[],
): Generator<{ path: string[]; size: number; rank: number }> {
  if (!isObject(value) && !Array.isArray(value)) return;
  if (Array.isArray(value) || isKeyedByName(value)) {
    const members = Object.values(value);
    // Records beat a longer run of plain values, such as an envelope's metadata.
    if (members.length > 0) yield { path, size: members.length, rank: Number(members.some(isObject)) };
  } else for (const [key, inner] of Object.entries(value)) yield* collections(inner, [...path, key]);
}

/** Reads the largest collection, or the one that `select` names by its keys. */
export function jsonReading(text: string, { select }: Hints): Reading {
  const found = [...collections(jsonAt(text, []), [])].sort((a, b) => b.rank - a.rank || b.size - a.size);
  const path = select === undefined ? (found[0]?.path ?? []) : select.split('.').filter(Boolean);
  const others = found.slice(1, 6).map((one) => `${one.path.join('.')} (${one.size})`);
  return {
    ...readWith(isObject(jsonAt(text, path)) ? 'jsonEntries' : 'jsonList', ...path),
    note:
      select === undefined && others.length > 0
        ? `The rows are those at ${path.join('.')}; --select takes another: ${others.join(', ')}.`
        : undefined,
  };
}
