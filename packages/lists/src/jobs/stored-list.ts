import type { Host, List, Reporter } from '../job.ts';
import { RowStore } from './row-store.ts';

const ROWS_THAT_STRAIN_MEMORY = 500_000;

/** A list that has been read to its end. Close its rows when they are no longer needed. */
export interface StoredList extends Omit<List, 'batches'> {
  rows: RowStore;
  /** Where its bad rows are reported. */
  reporter: Reporter;
  /** Which of two lists it is, if it is being linked. */
  side?: 'left' | 'right';
}

export async function storeList(
  { batches, ...list }: List,
  { reporter, openStore, collectSooner }: Host,
): Promise<StoredList> {
  const rows = new RowStore(openStore);
  try {
    for await (const batch of batches) {
      for (const row of batch) rows.add(row);
      reporter.advance(batch.length);
    }
  } catch (error) {
    rows.close();
    throw error;
  }
  if (rows.count === 0) reporter.note('The input has no rows.');
  if (rows.count > ROWS_THAT_STRAIN_MEMORY) collectSooner?.();
  return { ...list, rows, reporter };
}

/** A column as a message names it. */
export const columnLabel = ({ header, side }: StoredList, position: number): string =>
  `"${header[position]?.trim()}"${side ? ` on the ${side}` : ''}`;

/** The cells of a column, each once. */
export function distinctCells({ rows }: StoredList, position: number): Set<string> {
  const cells = new Set<string>();
  for (const row of rows) cells.add(row.cells[position] ?? '');
  return cells;
}
