// The tables and columns of a file, and how they differ from another's.
import { COLUMNS_TABLE, type Dataset, INFO_TABLE, quoteName } from '@litesets/read';

const KINDS = { table: 'table', view: 'view', virtual: 'search table' } as const;

export interface Shape {
  kind: (typeof KINDS)[keyof typeof KINDS];
  key: string[];
  columns: Map<string, { type: string; nullable: boolean }>;
}

export interface StructureChange {
  description: string;
  /** A query that was written for the earlier file would fail, or get another type. */
  isBreaking: boolean;
}

function readShape(dataset: Dataset, name: string, kind: Shape['kind']): Shape {
  // Its columns are those of its table.
  if (kind === 'search table') return { kind, key: [], columns: new Map() };
  const namesWhere = (condition: string): string[] =>
    dataset
      .arrays<[string]>(`SELECT name FROM pragma_table_info(?) WHERE ${condition} ORDER BY pk`, name)
      .flat();
  const required = namesWhere('"notnull"');
  const columns = dataset
    .columns(`SELECT * FROM ${quoteName(name)}`)
    .map(
      ({ name, type }) =>
        [name, { type: type?.toLowerCase() ?? 'any', nullable: !required.includes(name) }] as const,
    );
  return { kind, key: namesWhere('pk'), columns: new Map(columns) };
}

/** By name, without the tables that describe the file. */
export function readShapes(dataset: Dataset): Map<string, Shape> {
  const listed = dataset.arrays<[string, keyof typeof KINDS]>(
    "SELECT name, type FROM pragma_table_list WHERE type != 'shadow' AND name NOT GLOB 'sqlite_*' AND name NOT IN (?, ?) ORDER BY name",
    INFO_TABLE,
    COLUMNS_TABLE,
  );
  return new Map(listed.map(([name, type]) => [name, readShape(dataset, name, KINDS[type])]));
}

export const columnsOnlyIn = (shape: Shape, other: Shape): string[] =>
  [...shape.columns.keys()].filter((column) => !other.columns.has(column));

const breaking = (description: string): StructureChange => ({ description, isBreaking: true });
const harmless = (description: string): StructureChange => ({ description, isBreaking: false });

/** `renamed` gives the new name of each column that has one. */
export function* structureChanges(
  name: string,
  before: Shape | undefined,
  after: Shape | undefined,
  renamed: Map<string, string>,
): Generator<StructureChange> {
  if (!before || !after) {
    yield before
      ? breaking(`the ${before.kind} ${name} is dropped`)
      : harmless(`the ${after?.kind} ${name} is added`);
    return;
  }
  for (const [column, old] of before.columns) {
    const newName = renamed.get(column) ?? column;
    const now = after.columns.get(newName);
    if (!now) yield breaking(`${name}.${column} is dropped`);
    else if (newName !== column) yield breaking(`${name}.${column} is renamed to ${newName}`);
    if (now && now.type !== old.type)
      yield breaking(`${name}.${newName} changes from ${old.type} to ${now.type}`);
    if (now?.nullable && !old.nullable) yield harmless(`${name}.${newName} may now be null`);
  }
  for (const column of columnsOnlyIn(after, before))
    if (![...renamed.values()].includes(column)) yield harmless(`${name}.${column} is added`);
  if (String(before.key.map((column) => renamed.get(column) ?? column)) !== String(after.key))
    yield breaking(`the key of ${name} changes from (${before.key.join(', ')}) to (${after.key.join(', ')})`);
}
