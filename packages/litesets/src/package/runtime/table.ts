// What a table accepts and refuses, whether its rows are in the code or in the SQLite file.
import type { ColumnType } from '@litesets/emit';
import type { Row } from '@litesets/read';
import { type Cell, toCell } from './cell-values.ts';
import type { SearchableTable, Table } from './table-types.ts';

export interface Layout {
  name: string;
  columns: [name: string, type: ColumnType][];
  /** Positions in `columns`, as in `search`. */
  key: number[];
  search?: number[];
}

export type Condition = [column: number, cell: Cell];

export interface RowSource {
  get(key: Condition[]): Row | undefined;
  where(conditions: Condition[]): Row[];
  search(text: string): Row[];
}

export type AnyTable = Table<Row, unknown[]> | SearchableTable<Row, unknown[]>;

export function createTable({ name, columns, key, search }: Layout, source: RowSource): AnyTable {
  const names = columns.map(([column]) => column);

  /** Undefined where a value is of another type than its column, so that no row can match. */
  function conditionsOf(positions: number[], values: unknown[]): Condition[] | undefined {
    const conditions = positions.map((at, index) => [
      at,
      toCell(values[index], columns[at]?.[1] as ColumnType),
    ]);
    return conditions.some(([, cell]) => cell === undefined) ? undefined : (conditions as Condition[]);
  }

  function positionOf([column, value]: [string, unknown]): number {
    if (!names.includes(column))
      throw new TypeError(`${name} has no column "${column}". Choose from: ${names.join(', ')}.`);
    if (value === undefined)
      throw new TypeError(
        `The value for ${name}.${column} is undefined. Leave it out, or give null to find empty cells.`,
      );
    return names.indexOf(column);
  }

  const table: Table<Row, unknown[]> = {
    get(...values) {
      // `keys.map(table.get)` passes more, so only too few is a mistake.
      if (values.length < key.length)
        throw new TypeError(
          `The key of ${name} is (${key.map((at) => names[at]).join(', ')}). Give a value for each column, or use where().`,
        );
      const conditions = conditionsOf(key, values);
      return conditions?.every(([, cell]) => cell !== null) ? source.get(conditions) : undefined;
    },
    all: () => source.where([]),
    where(values) {
      if (typeof values !== 'object' || values === null)
        throw new TypeError(`where() takes an object of columns and values, such as { ${names[0]}: … }.`);
      const conditions = conditionsOf(Object.entries(values).map(positionOf), Object.values(values));
      return conditions ? source.where(conditions) : [];
    },
  };
  if (!search) return table;
  return {
    ...table,
    search(text: string): Row[] {
      if (typeof text !== 'string') throw new TypeError(`search() takes a string, not ${typeof text}.`);
      return source.search(text);
    },
  };
}
