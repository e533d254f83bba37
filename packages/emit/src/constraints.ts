import { type Stored, showRow } from './rows.ts';
import type { DatasetSchema, TableSchema } from './schema.ts';

/** Each row's values in `columns`, as text. As in SQL, a row with a null there is left out. */
function* valuesIn(
  table: TableSchema,
  rows: Stored[][] | undefined,
  columns: readonly string[],
): Generator<[values: string, row: Stored[]]> {
  const positions = columns.map((column) => Object.keys(table.columns).indexOf(column));
  for (const row of rows ?? []) {
    const values = positions.map((position) => row[position]);
    if (!values.includes(null)) yield [showRow(values), row];
  }
}

const show = ({ columns }: TableSchema, row: Stored[]): string =>
  showRow(Object.fromEntries(Object.keys(columns).map((column, position) => [column, row[position]])));

/** Checks unique sets and foreign keys here, because SQLite would not say which rows break them. */
export function assertConstraints({ tables }: DatasetSchema, rows: Record<string, Stored[][]>): void {
  for (const [name, table] of Object.entries(tables)) {
    for (const columns of table.unique ?? []) {
      const seen = new Map<string, Stored[]>();
      for (const [values, row] of valuesIn(table, rows[name], columns)) {
        const twin = seen.get(values);
        if (twin)
          throw new Error(
            `${name} must be unique in ${columns.join(', ')}, and has ${show(table, twin)} and ${show(table, row)}. Merge or reject one.`,
          );
        seen.set(values, row);
      }
    }
    for (const { columns, table: parentName, references } of table.foreignKeys ?? []) {
      const parent = tables[parentName] as TableSchema;
      const known = new Map(valuesIn(parent, rows[parentName], references ?? parent.key));
      const orphans = [...valuesIn(table, rows[name], columns)].filter(([values]) => !known.has(values));
      if (orphans[0])
        throw new Error(
          `A foreign key fails: ${parentName} has no row for ${columns.join(', ')} in ${orphans.length} of ${name}, such as ${show(table, orphans[0][1])}. Add what is missing, or reject those rows.`,
        );
    }
  }
}
