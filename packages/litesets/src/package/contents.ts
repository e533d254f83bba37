// Reads from a built file all that its package needs to know of its tables and views.
import { type ColumnType, readShapes, type Shape } from '@litesets/emit';
import { COLUMNS_TABLE, type Dataset, openDataset, quoteName } from '@litesets/read';

export interface ColumnContents {
  name: string;
  /** `any` for a view's expression. */
  type: ColumnType | 'any';
  isNullable: boolean;
  description: string;
  values: unknown[];
}

export interface Contents {
  name: string;
  isView: boolean;
  columns: ColumnContents[];
  /** Positions in `columns`, as in `search`. A view has none. */
  key: number[];
  search?: number[];
}

function searchedColumns(dataset: Dataset, table: string, names: string[]): number[] | undefined {
  const sql = dataset.value<string>(
    "SELECT sql FROM sqlite_schema WHERE name = ? AND sql GLOB 'CREATE VIRTUAL TABLE*'",
    `${table}_search`,
  );
  if (!sql) return undefined;
  const listed = [...sql.slice(sql.indexOf('fts5(')).matchAll(/("(?:[^"]|"")*")( UNINDEXED)?/g)];
  const searched = listed.filter(([, , unindexed]) => !unindexed).map(([, quoted]) => quoted);
  return names.flatMap((name, at) => (searched.includes(quoteName(name)) ? [at] : []));
}

function contentsOf(dataset: Dataset, name: string, shape: Shape): Contents {
  const isView = shape.kind === 'view';
  const names = [...shape.columns.keys()];
  const order = isView ? '' : ` ORDER BY ${shape.key.map(quoteName).join(', ')}`;
  const rows = dataset.arrays(`SELECT * FROM ${quoteName(name)}${order}`);
  const described = `SELECT description FROM ${COLUMNS_TABLE} WHERE table_name = ? AND column_name = ?`;
  const columns = [...shape.columns].map(([column, { type, nullable }], at) => ({
    name: column,
    type: type as ColumnContents['type'],
    isNullable: nullable && !isView,
    description: dataset.value<string>(described, name, column) ?? '',
    values: rows.map((row) => row[at]),
  }));
  const key = shape.key.map((column) => names.indexOf(column));
  return { name, isView, columns, key, search: searchedColumns(dataset, name, names) };
}

/** Each table, then each view. It asks the file and not the pipeline, which may have changed since a release's tag. */
export function readContents(path: string): Contents[] {
  const dataset = openDataset({ path });
  try {
    const shapes = [...readShapes(dataset)];
    return ['table', 'view'].flatMap((kind) =>
      shapes
        .filter(([, shape]) => shape.kind === kind)
        .map(([name, shape]) => contentsOf(dataset, name, shape)),
    );
  } finally {
    dataset.close();
  }
}
