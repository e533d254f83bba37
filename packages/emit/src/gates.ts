import type { DatasetDiff } from './diff.ts';
import { showRow } from './rows.ts';
import type { TableRows } from './schema.ts';

export interface Gate {
  minRows?: number;
  /** The share of the last build's rows, from 0 to 1, that may disappear. */
  maxLoss?: number;
  /** Values by column that some row must have. */
  present?: Record<string, readonly unknown[]>;
  /** Values by column that no row may have. */
  absent?: Record<string, readonly unknown[]>;
}

function* failures(table: string, gate: Gate, rows: TableRows[string], diff: DatasetDiff): Generator<string> {
  if (rows.length < (gate.minRows ?? 0))
    yield `${table} has ${rows.length} rows, fewer than the minimum of ${gate.minRows}.`;
  for (const rule of ['present', 'absent'] as const) {
    for (const [column, values] of Object.entries(gate[rule] ?? {})) {
      if (rows[0] && !(column in rows[0])) yield `${table} has no column "${column}" for a gate to check.`;
      const found = new Set(rows.map((row) => row[column]));
      const wrong = values.filter((value) => found.has(value) === (rule === 'absent'));
      if (wrong.length > 0)
        yield `${table}.${column} must ${rule === 'absent' ? 'not ' : ''}have ${wrong.join(', ')}.`;
    }
  }
  const { removed = [], rowsBefore = 0 } = diff.find((entry) => entry.table === table) ?? {};
  if (gate.maxLoss !== undefined && removed.length > gate.maxLoss * rowsBefore) {
    yield `${table} would lose ${removed.length} of ${rowsBefore} rows, more than ${gate.maxLoss * 100}%, such as ${showRow(removed[0])}. ` +
      'If that loss is right, run `npm run build -- --accept-loss`.';
  }
}

/** Throws with every failed gate at once. An empty `diff` accepts any loss. */
export function assertGates(
  gates: Record<string, Gate | undefined>,
  rows: TableRows,
  diff: DatasetDiff,
): void {
  const failed = Object.entries(gates).flatMap(([table, gate = {}]) => [
    ...failures(table, gate, rows[table] ?? [], diff),
  ]);
  if (failed.length > 0)
    throw new Error(`A gate stopped the build; the last artifact stays.\n  ${failed.join('\n  ')}`);
}
