import { type Dataset, openDataset, quoteName, type Row } from '@litesets/read';
import { showRow } from './rows.ts';
import {
  columnsOnlyIn,
  readShapes,
  type Shape,
  type StructureChange,
  structureChanges,
} from './structure.ts';

export interface ChangedRow {
  before: Row;
  after: Row;
  /** Those that differ. */
  columns: string[];
}

export interface TableDiff {
  table: string;
  key: string[];
  /** A column that is added, dropped or renamed stands here, and changes no row. */
  structure: StructureChange[];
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

/** One file's side of a comparison. */
interface Side {
  dataset: Dataset;
  shape: Shape;
}

/** 7 and "7" are the same where a column has changed its type. */
const asText = (value: unknown): string => showRow(value)?.replace(/^"(.*)"$/s, '$1');

function* keyedRows(table: string, side: Side | undefined): Generator<[string, Row]> {
  if (side?.shape.kind !== 'table') return;
  const { key } = side.shape;
  for (const row of side.dataset.iterate(`SELECT * FROM ${quoteName(table)}`))
    yield [showRow(key.length > 0 ? key.map((name) => asText(row[name])) : row), row];
}

/** A dropped column was renamed if an added one has most of its values, in the same rows. */
function findRenamed(
  table: string,
  oldRows: Map<string, Row>,
  old: Side,
  current: Side,
): Map<string, string> {
  const candidates = columnsOnlyIn(old.shape, current.shape).flatMap((from) =>
    columnsOnlyIn(current.shape, old.shape).map((to) => ({ from, to, lead: 0 })),
  );
  const renamed = new Map<string, string>();
  if (candidates.length === 0) return renamed;
  for (const [id, after] of keyedRows(table, current)) {
    const before = oldRows.get(id);
    for (const pair of candidates)
      if (before?.[pair.from] != null)
        pair.lead += asText(before[pair.from]) === asText(after[pair.to]) ? 1 : -1;
  }
  for (const { from, to, lead } of candidates.sort((a, b) => b.lead - a.lead))
    if (lead > 0 && !renamed.has(from) && ![...renamed.values()].includes(to)) renamed.set(from, to);
  return renamed;
}

function diffTable(table: string, old: Side | undefined, current: Side | undefined): TableDiff {
  const unmatched = new Map(keyedRows(table, old));
  const renamed = old && current ? findRenamed(table, unmatched, old, current) : new Map<string, string>();
  const filledBefore = new Map<string, number>();
  for (const row of unmatched.values()) {
    for (const [from, to] of renamed) {
      row[to] = row[from];
      delete row[from];
    }
    for (const column in row)
      if (!isEmptyValue(row[column])) filledBefore.set(column, (filledBefore.get(column) ?? 0) + 1);
  }

  const differs = (column: string, before: Row, after: Row): boolean => {
    if (!(column in before) || before[column] === after[column]) return false;
    const isRetyped = old?.shape.columns.get(column)?.type !== current?.shape.columns.get(column)?.type;
    const show = isRetyped ? asText : showRow;
    return show(before[column]) !== show(after[column]);
  };
  const rowsBefore = unmatched.size;
  const changed: ChangedRow[] = [];
  const added: Row[] = [];
  for (const [id, after] of keyedRows(table, current)) {
    const before = unmatched.get(id);
    unmatched.delete(id);
    const columns = before ? Object.keys(after).filter((column) => differs(column, before, after)) : [];
    if (!before) added.push(after);
    else if (columns.length > 0) changed.push({ before, after, columns });
  }
  return {
    table,
    key: current?.shape.key ?? [],
    structure: [...structureChanges(table, old?.shape, current?.shape, renamed)],
    rowsBefore,
    filledBefore,
    removed: [...unmatched.values()],
    changed,
    added,
  };
}

const sidesOf = (dataset: Dataset | undefined): Map<string, Side> =>
  new Map(dataset && [...readShapes(dataset)].map(([name, shape]) => [name, { dataset, shape }]));

/** Compares two SQLite files by primary key. Without `beforePath`, every row is new. */
export function diffDatasets(beforePath: string | undefined, afterPath: string): DatasetDiff {
  const after = openDataset({ path: afterPath });
  let before: Dataset | undefined;
  try {
    before = beforePath ? openDataset({ path: beforePath }) : undefined;
    const [old, current] = [sidesOf(before), sidesOf(after)];
    return [...new Set([...old.keys(), ...current.keys()])]
      .sort()
      .map((table) => diffTable(table, old.get(table), current.get(table)))
      .map((diff) => (before ? diff : { ...diff, structure: [] }))
      .filter(({ structure, removed, changed, added }) =>
        [structure, removed, changed, added].some(({ length }) => length > 0),
      );
  } finally {
    before?.close();
    after.close();
  }
}
