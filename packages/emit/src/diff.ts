import {
  COLUMNS_TABLE,
  type Dataset,
  INFO_TABLE,
  openDataset,
  quoteName,
  type Row,
  tableNames,
} from '@litesets/read';
import { showRow } from './rows.ts';

export interface ChangedRow {
  before: Row;
  after: Row;
  /** Those that differ. */
  columns: string[];
}

export interface TableDiff {
  table: string;
  key: string[];
  rowsBefore: number;
  /** How many values each column had. */
  filledBefore: Map<string, number>;
  removed: Row[];
  changed: ChangedRow[];
  added: Row[];
}

/** Only the tables that differ. */
export type DatasetDiff = TableDiff[];

/** What a field that its source no longer has turns into: null, blank text, or an empty list or object. */
export function isEmptyValue(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value == null || (typeof value === 'object' && Object.keys(value).length === 0);
}

const tablesOf = (dataset: Dataset | undefined): string[] =>
  dataset ? tableNames(dataset).filter((name) => name !== INFO_TABLE && name !== COLUMNS_TABLE) : [];

const keyOf = (dataset: Dataset | undefined, table: string): string[] =>
  dataset?.arrays<[string]>('SELECT name FROM pragma_table_info(?) WHERE pk ORDER BY pk', table).flat() ?? [];

function* keyedRows(dataset: Dataset | undefined, table: string): Generator<[string, Row]> {
  if (!dataset || !tablesOf(dataset).includes(table)) return;
  const key = keyOf(dataset, table);
  for (const row of dataset.iterate(`SELECT * FROM ${quoteName(table)}`))
    yield [showRow(key.length > 0 ? key.map((name) => row[name]) : row), row];
}

function changedColumns(before: Row, after: Row): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (column) => before[column] !== after[column] && showRow(before[column]) !== showRow(after[column]),
  );
}

function diffTable(table: string, old: Dataset | undefined, current: Dataset): TableDiff {
  const unmatched = new Map(keyedRows(old, table));
  const rowsBefore = unmatched.size;
  const filledBefore = new Map<string, number>();
  for (const row of unmatched.values()) {
    for (const column in row)
      if (!isEmptyValue(row[column])) filledBefore.set(column, (filledBefore.get(column) ?? 0) + 1);
  }
  const changed: ChangedRow[] = [];
  const added: Row[] = [];
  for (const [id, after] of keyedRows(current, table)) {
    const before = unmatched.get(id);
    unmatched.delete(id);
    const columns = before ? changedColumns(before, after) : [];
    if (!before) added.push(after);
    else if (columns.length > 0) changed.push({ before, after, columns });
  }
  return {
    table,
    key: keyOf(current, table),
    rowsBefore,
    filledBefore,
    removed: [...unmatched.values()],
    changed,
    added,
  };
}

/** Compares two SQLite files by primary key. Without `beforePath`, every row is new. */
export function diffDatasets(beforePath: string | undefined, afterPath: string): DatasetDiff {
  const after = openDataset({ path: afterPath });
  let before: Dataset | undefined;
  try {
    before = beforePath ? openDataset({ path: beforePath }) : undefined;
    return [...new Set([...tablesOf(before), ...tablesOf(after)])]
      .sort()
      .map((table) => diffTable(table, before, after))
      .filter(({ removed, changed, added }) => removed.length + changed.length + added.length > 0);
  } finally {
    before?.close();
    after.close();
  }
}
