import type { ColumnType } from '@litesets/emit';
import type { Row } from '@litesets/read';
import { type Cell, compareCells, fromCell } from './cell-values.ts';
import { createSearch } from './search.ts';
import { type AnyTable, type Condition, createTable, type Layout } from './table.ts';

/** A table whose rows are in the code. `load` gives an array of cells for each column, in key order. */
export function embeddedTable(layout: Layout, load: () => Cell[][]): AnyTable {
  let cells: Cell[][] | undefined;
  let search: ((text: string) => number[]) | undefined;

  function column(at: number): Cell[] {
    cells ??= load();
    return cells[at] as Cell[];
  }
  const positions = (): number[] => column(0).map((_, position) => position);
  const cellsAt = (columns: number[], position: number): Cell[] =>
    columns.map((at) => column(at)[position] as Cell);
  const rowAt = (position: number): Row =>
    Object.fromEntries(
      layout.columns.map(([name, type], at) => [name, fromCell(column(at)[position] as Cell, type)]),
    );

  function compareKey(key: Condition[], position: number): number {
    for (const [at, cell] of key) {
      const order = compareCells(cell, column(at)[position] as Cell, layout.columns[at]?.[1] as ColumnType);
      if (order !== 0) return order;
    }
    return 0;
  }

  return createTable(layout, {
    // A binary search, since building a Map would take longer than all the rest of a first lookup.
    get(key: Condition[]): Row | undefined {
      let [low, high] = [0, column(0).length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        const order = compareKey(key, middle);
        if (order === 0) return rowAt(middle);
        if (order < 0) high = middle;
        else low = middle + 1;
      }
      return undefined;
    },
    where: (conditions) =>
      positions()
        .filter((position) => conditions.every(([at, cell]) => column(at)[position] === cell))
        .map(rowAt),
    search(text: string): Row[] {
      search ??= createSearch(
        positions().map((position) => cellsAt(layout.search ?? [], position) as (string | null)[]),
      );
      return search(text).map(rowAt);
    },
  });
}
