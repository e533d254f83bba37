import { isObject, jsonAt, yamlToJson } from '@litesets/scrape';
import { valueAt } from '../cells.ts';
import { hasHeader } from './header.ts';
import type { Hints } from './options.ts';
import { type Reading, readWith } from './reading.ts';

const SAMPLE_ROWS = 200;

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

/** Rows that are lists may stand under a list of headings, as in a CSV file. */
function headingsOf(rows: unknown, { header }: Hints): Record<string, string> | undefined {
  if (!Array.isArray(rows) || !rows.every(Array.isArray) || header === false) return undefined;
  const sample = rows.slice(0, SAMPLE_ROWS).map((cells) => cells.map((cell) => String(cell ?? '')));
  const isHeader = rows[0]?.every((cell) => typeof cell === 'string') && (header ?? hasHeader(sample));
  return isHeader ? Object.fromEntries(Object.entries(sample[0] ?? [])) : undefined;
}

function largestPath(data: unknown): { path: string[]; notes: string[] } {
  if (isObject(data) && data.type === 'Topology' && isObject(data.objects)) {
    const offers = Object.keys(data.objects).map((name) => `--select objects.${name}.geometries`);
    throw new Error(
      `This is TopoJSON, whose shapes litesets does not read. Convert it to GeoJSON, or read the rows without their shapes with ${offers.join(' or ')}.`,
    );
  }
  if (isObject(data) && data.type === 'FeatureCollection') return { path: ['features'], notes: [] };
  const [first, ...more] = [...collections(data, [])].sort((a, b) => b.rank - a.rank || b.size - a.size);
  const path = first?.path ?? [];
  const others = more.slice(0, 5).map((one) => `${one.path.join('.')} (${one.size})`);
  const offer = others.length > 0 ? `another: ${others.join(', ')}` : 'others';
  return {
    path,
    notes: path.length > 0 ? [`The rows are those at ${path.join('.')}; --select takes ${offer}.`] : [],
  };
}

/** Reads the largest collection, or the one that `select` names by its keys. */
export function jsonReading(text: string, notation: 'json' | 'yaml', hints: Hints): Reading {
  const data = jsonAt(notation === 'yaml' ? yamlToJson(text) : text, []);
  const { path, notes } =
    hints.select === undefined
      ? largestPath(data)
      : { path: hints.select.split('.').filter(Boolean), notes: [] };
  const rows = valueAt(data, path);
  const headings = headingsOf(rows, hints);
  if (headings && !hints.header)
    notes.push('The first row is taken as the headings; --no-header makes it data.');
  return {
    ...readWith(`${notation}${isObject(rows) ? 'Entries' : 'List'}`, ...path),
    headings,
    favoursPoint: true,
    notes,
  };
}
