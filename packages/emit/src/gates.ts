import { assertKnownKeys } from '@litesets/clean/keys';
import { assertShape, numberThat, objectWith } from '@litesets/clean/shape';
import * as v from 'valibot';
import { assertColumns } from './check-schema.ts';
import { type DatasetDiff, isEmptyValue, type TableDiff } from './diff.ts';
import { describeColumns } from './format-diff.ts';
import { showRow } from './rows.ts';
import type { TableRows, TableSchema } from './schema.ts';

/** The checks on one table that stop a build when its data looks wrong. */
export interface Gate {
  /** The fewest rows that the table may have. */
  minRows?: number;
  /** The share of the last build's rows, from 0 to 1, that may disappear. */
  maxLoss?: number;
  /** The share of the last build's rows, from 0 to 1, in which a value may change. */
  maxChanged?: number;
  /** Columns that may lose all their values. Any other that does so stops the build. */
  mayEmpty?: readonly string[];
  /** Values by column that some row must have. */
  present?: Record<string, readonly unknown[]>;
  /** Values by column that no row may have. */
  absent?: Record<string, readonly unknown[]>;
}

type Gates = Record<string, Gate | undefined>;
type Rows = TableRows[string];

const share = v.optional(
  numberThat((value) => value >= 0 && value <= 1, 'a share from 0 to 1, such as 0.05'),
);
const valuesByColumn = v.optional(v.record(v.string(), v.array(v.unknown())));
const GATE = objectWith<Gate>({
  minRows: v.optional(numberThat((rows) => rows >= 0, 'a number of rows')),
  maxLoss: share,
  maxChanged: share,
  mayEmpty: v.optional(v.array(v.string())),
  present: valuesByColumn,
  absent: valuesByColumn,
});

/** Refuses a gate that could never stop a build. */
export function assertGateDeclarations(gates: Gates | undefined, tables: Record<string, TableSchema>): void {
  assertKnownKeys(gates ?? {}, Object.keys(tables), 'gates');
  for (const [name, gate = {}] of Object.entries(gates ?? {})) {
    const where = `gates.${name}`;
    const table = tables[name] as TableSchema;
    assertShape(GATE, gate, `the gate of ${name}`);
    if (gate.mayEmpty?.length) assertColumns(gate.mayEmpty, table, `${where}.mayEmpty`);
    for (const rule of ['present', 'absent'] as const)
      assertKnownKeys(gate[rule] ?? {}, Object.keys(table.columns), `${where}.${rule}`);
  }
}

function* failuresOfRows(table: string, gate: Gate, rows: Rows): Generator<string> {
  if (rows.length < (gate.minRows ?? 0))
    yield `${table} has ${rows.length} rows, fewer than the minimum of ${gate.minRows}.`;
  for (const rule of ['present', 'absent'] as const) {
    for (const [column, values] of Object.entries(gate[rule] ?? {})) {
      const found = new Set(rows.map((row) => row[column]));
      const wrong = values.filter((value) => found.has(value) === (rule === 'absent'));
      if (wrong.length > 0)
        yield `${table}.${column} must ${rule === 'absent' ? 'not ' : ''}have ${wrong.join(', ')}.`;
    }
  }
}

const percent = (share: number): string => `${Number((share * 100).toPrecision(6))}%`;

function* failuresOfChange(schema: TableSchema, gate: Gate, rows: Rows, diff: TableDiff): Generator<string> {
  const { table, removed, changed, rowsBefore, filledBefore } = diff;
  if (gate.maxLoss !== undefined && removed.length > gate.maxLoss * rowsBefore)
    yield `${table} would lose ${removed.length} of ${rowsBefore} rows, more than ${percent(gate.maxLoss)}, such as ${showRow(removed[0])}.`;

  if (gate.maxChanged !== undefined && changed.length > gate.maxChanged * rowsBefore)
    yield `${table} would change in ${changed.length} of ${rowsBefore} rows, more than ${percent(gate.maxChanged)}: ${describeColumns(changed)}.`;

  for (const column of Object.keys(schema.columns)) {
    const count = filledBefore.get(column);
    if (count && !gate.mayEmpty?.includes(column) && rows.every((row) => isEmptyValue(row[column])))
      yield `${table}.${column} had ${count} values, and would be empty. Has a source renamed or dropped a field?`;
  }
}

/** Throws with every failed gate at once. An empty `diff` accepts any change. */
export function assertGates(
  tables: Record<string, TableSchema>,
  gates: Gates,
  rows: TableRows,
  diff: DatasetDiff,
): void {
  const ofRows = Object.keys(tables).flatMap((table) => [
    ...failuresOfRows(table, gates[table] ?? {}, rows[table] ?? []),
  ]);
  const ofChange = diff.flatMap((entry) => {
    const schema = tables[entry.table];
    return schema
      ? [...failuresOfChange(schema, gates[entry.table] ?? {}, rows[entry.table] ?? [], entry)]
      : [];
  });
  const mend =
    ofChange.length > 0
      ? [
          'If that change is right, run `npx litesets build --accept-loss`, or the nightly with --accept-loss.',
        ]
      : [];
  const failed = [...ofRows, ...ofChange, ...mend];
  if (failed.length > 0)
    throw new Error(
      `A gate stopped the build, and the last artifact is unchanged.\n  ${failed.join('\n  ')}`,
    );
}

/** New data reaches users as a patch release, so what would break their queries needs a new format version. */
export function assertFormatRaised(
  diff: DatasetDiff,
  lastFormat: number,
  format: number,
  otherMend = '',
): void {
  const breaks = diff.flatMap(({ structure }) => structure).filter(({ isBreaking }) => isBreaking);
  if (breaks.length === 0 || format > lastFormat) return;
  throw new Error(
    [
      'This change would break programs that read the dataset:',
      ...breaks.map(({ description }) => description),
      `If you mean it, raise formatVersion to ${lastFormat + 1} in the pipeline. ${otherMend}`.trim(),
    ].join('\n  '),
  );
}
