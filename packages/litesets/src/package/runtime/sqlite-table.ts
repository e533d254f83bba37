import type { Dataset, Row } from '@litesets/read';
import { quoteName } from '@litesets/read/info';
import { fromCell } from './cell-values.ts';
import { phrasesOf } from './search.ts';
import { type AnyTable, type Condition, createTable, type Layout } from './table.ts';

/** A table that is too large to embed. The file is opened at first use, and stays open. */
export function sqliteTable(layout: Layout, open: () => Dataset): AnyTable {
  const table = quoteName(layout.name);
  const column = (at: number): string => `${table}.${quoteName(layout.columns[at]?.[0] ?? '')}`;
  const byKey = layout.key.map(column).join(', ');
  let dataset: Dataset | undefined;

  function select(clauses: string, parameters: unknown[]): Row[] {
    dataset ??= open();
    return dataset.all(`SELECT ${table}.* FROM ${table} ${clauses}`, parameters);
  }

  function parameterOf([at, cell]: Condition): unknown {
    const [, type = 'text'] = layout.columns[at] ?? [];
    // The file holds JSON as the same text that the cell does.
    return type === 'json' ? cell : fromCell(cell, type);
  }

  function where(conditions: Condition[]): Row[] {
    const tests = ['1', ...conditions.map(([at]) => `${column(at)} IS ?`)];
    return select(`WHERE ${tests.join(' AND ')} ORDER BY ${byKey}`, conditions.map(parameterOf));
  }

  return createTable(layout, {
    get: (key) => where(key)[0],
    where,
    search(text: string): Row[] {
      // In quotes, so that the user's text is never read as FTS5's query language.
      const query = phrasesOf(text).map(quoteName).join(' ');
      const index = quoteName(`${layout.name}_search`);
      const clauses = `JOIN ${index} ON ${index}.rowid = ${table}.rowid WHERE ${index} MATCH ? ORDER BY ${index}.rank, ${byKey}`;
      return query ? select(clauses, [query]) : [];
    },
  });
}
