import type { Column } from './columns.ts';

export interface Key {
  columns: Column[];
  /** False when rows share these values, and need a count beside them. */
  isUnique: boolean;
}

const IDENTIFIER = /(?:^|_)(?:id|key|code|ref|iso\d?|uuid|guid|sku|isbn|slug)$/;
/** These change when a row is added above. */
const POSITION = /^(?:rank|position|pos|place|number|no|nr)$/;
const LONGEST_KEY = 200;
const MOST_CANDIDATES = 8;

function distinctRows(columns: Column[]): number {
  const rows = columns[0]?.values.map((_, row) => columns.map(({ values }) => values[row]).join('\0'));
  return new Set(rows).size;
}

/** Prefers what names a row to what measures it, since a measure is unique by chance and changes. */
export function inferKey(columns: Column[]): Key {
  const size = columns[0]?.values.length;
  const usable = columns.filter(
    ({ type, nullable, values }) =>
      !nullable &&
      (type === 'integer' ||
        type.startsWith('date') ||
        (type === 'text' && values.every((value) => `${value}`.length <= LONGEST_KEY))),
  );
  const steady = usable.filter(({ name }) => !POSITION.test(name));
  const candidates = [
    ...new Set([
      ...steady.filter(({ name }) => name === 'key' || name === 'id'),
      ...steady.filter(({ name }) => IDENTIFIER.test(name)),
      ...steady.filter((column) => column.type !== 'integer' || column === columns[0]),
      ...usable.filter(({ name }) => /(?:^|_)year$/.test(name)),
    ]),
  ].slice(0, MOST_CANDIDATES);
  const pairs = candidates.flatMap((right, index) => candidates.slice(0, index).map((left) => [left, right]));
  const choices = [
    ...candidates.map((column) => [column]),
    ...pairs,
    candidates.slice(0, 3),
    ...usable.filter(({ name }) => POSITION.test(name)).map((column) => [column]),
  ];
  const unique = choices.find((choice) => distinctRows(choice) === size);
  if (unique) return { columns: unique, isUnique: true };
  const spread = candidates.toSorted((a, b) => distinctRows([b]) - distinctRows([a]));
  return { columns: spread.slice(0, 1), isUnique: false };
}
