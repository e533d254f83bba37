// The TypeScript type of a column, from its declaration and from the values that it holds.
import { propertyName } from '../code.ts';
import type { ColumnContents } from './contents.ts';

/** Objects with more names than this between them are taken for maps, whose keys are data. */
const MOST_PROPERTIES = 40;
const DEEPEST = 8;

const DECLARED: Record<string, string> = {
  text: 'string',
  integer: 'number',
  real: 'number',
  boolean: 'boolean',
  blob: 'Uint8Array',
};

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (value instanceof Uint8Array) return 'Uint8Array';
  return Array.isArray(value) ? 'array' : typeof value;
}

function arrayType(arrays: unknown[][], depth: number): string {
  const members = unionOf(arrays.flat(), depth + 1);
  return members.length > 1 ? `(${members.join(' | ')})[]` : `${members[0]}[]`;
}

function objectType(objects: object[], depth: number): string {
  const byName = new Map<string, unknown[]>();
  for (const [name, value] of objects.flatMap((object) => Object.entries(object))) {
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)?.push(value);
  }
  const typeOf = (values: unknown[]): string => unionOf(values, depth + 1).join(' | ');
  if (byName.size === 0 || byName.size > MOST_PROPERTIES)
    return `{ [key: string]: ${typeOf([...byName.values()].flat())} }`;
  const members = [...byName].map(
    ([name, values]) =>
      `${propertyName(name)}${values.length < objects.length ? '?' : ''}: ${typeOf(values)}`,
  );
  return `{ ${members.join('; ')} }`;
}

function unionOf(values: unknown[], depth: number): string[] {
  if (values.length === 0 || depth > DEEPEST) return ['unknown'];
  return [...new Set(values.map(kindOf))].sort().map((kind) => {
    const alike = values.filter((value) => kindOf(value) === kind);
    if (kind === 'array') return arrayType(alike as unknown[][], depth);
    return kind === 'object' ? objectType(alike as object[], depth) : kind;
  });
}

/** The declared type, widened by what the rows hold: a bigint, a view's outer join, or the shapes of JSON. */
export function columnType({ type, isNullable, values }: ColumnContents): string {
  const declared = DECLARED[type];
  const present = values.filter((value) => value !== null);
  if (!declared && present.length === 0) return 'unknown';
  const types = new Set(declared ? [declared] : []);
  if (present.length > 0) for (const member of unionOf(present, 0)) types.add(member);
  if (isNullable || present.length < values.length) types.add('null');
  return [...types].join(' | ');
}
