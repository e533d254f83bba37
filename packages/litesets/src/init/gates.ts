import type { Gate } from '@litesets/emit';
import type { Column } from './columns.ts';

/** A share that lets two rows through, since in a small table an ordinary update is a large share. */
const shareOf = (rows: number, least: number): number => Math.max(least, Math.ceil(200 / rows) / 100);

/** Gates that are loose enough for an ordinary update. One that could never fail is left out. */
export function gatesFor(columns: Column[], turnover = false): Gate {
  if (turnover) return { mayEmpty: columns.filter(({ nullable }) => nullable).map(({ name }) => name) };
  const rows = columns[0]?.values.length ?? 0;
  const filled = ({ values }: Column): number => values.filter((value) => value !== null).length;
  // A column with a value or two can lose them by chance.
  const sparse = columns.filter((column) => filled(column) <= 2 && filled(column) < rows);
  return {
    minRows: rows >= 4 ? Math.floor(rows / 2) : undefined,
    maxLoss: rows > 2 ? shareOf(rows, 0.1) : rows === 2 ? 0.5 : undefined,
    maxChanged: rows > 2 ? shareOf(rows, 0.5) : undefined,
    mayEmpty: sparse.length > 0 ? sparse.map(({ name }) => name) : undefined,
  };
}
