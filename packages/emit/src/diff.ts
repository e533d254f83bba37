import { COLUMNS_TABLE, INFO_TABLE, openDataset, quoteName, type Row, tableNames } from '@litesets/read';
import { showRow } from './rows.ts';

export interface TableDiff {
  table: string;
  rowsBefore: number;
  removed: Row[];
  changed: { before: Row; after: Row }[];
  added: Row[];
}

/** Only the tables that differ. */
export type DatasetDiff = TableDiff[];

type RowsByKey = Map<string, Row>;

function readTables(path: string | undefined): Map<string, RowsByKey> {
  if (!path) return new Map();
  const dataset = openDataset({ path });
  try {
    const names = tableNames(dataset).filter((name) => name !== INFO_TABLE && name !== COLUMNS_TABLE);
    return new Map(
      names.map((table) => {
        const key = dataset
          .arrays<[string]>('SELECT name FROM pragma_table_info(?) WHERE pk ORDER BY pk', table)
          .flat();
        const rows = dataset.all(`SELECT * FROM ${quoteName(table)}`);
        return [
          table,
          new Map(rows.map((row) => [showRow(key.length > 0 ? key.map((name) => row[name]) : row), row])),
        ];
      }),
    );
  } finally {
    dataset.close();
  }
}

function diffTable(table: string, before: RowsByKey = new Map(), after: RowsByKey = new Map()): TableDiff {
  const diff: TableDiff = { table, rowsBefore: before.size, removed: [], changed: [], added: [] };
  for (const [key, row] of before) {
    const now = after.get(key);
    if (!now) diff.removed.push(row);
    else if (showRow(now) !== showRow(row)) diff.changed.push({ before: row, after: now });
  }
  for (const [key, row] of after) if (!before.has(key)) diff.added.push(row);
  return diff;
}

/** Compares two SQLite files by primary key. Without `beforePath`, every row is new. */
export function diffDatasets(beforePath: string | undefined, afterPath: string): DatasetDiff {
  const before = readTables(beforePath);
  const after = readTables(afterPath);
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .map((table) => diffTable(table, before.get(table), after.get(table)))
    .filter(({ removed, changed, added }) => removed.length + changed.length + added.length > 0);
}

/** Markdown, removals first. Rows are indented as code, so that scraped text stays text. */
export function formatDiff(diff: DatasetDiff, rowsPerSection = Infinity): string {
  const section = (heading: string, lines: string[]): string[] => {
    if (lines.length === 0) return [];
    const shown = lines.slice(0, rowsPerSection);
    if (shown.length < lines.length) shown.push(`and ${lines.length - shown.length} more`);
    return [`${heading} (${lines.length}):\n\n${shown.map((line) => `    ${line}\n`).join('')}`];
  };
  const sections = [
    ...diff.flatMap(({ table, removed }) =>
      section(
        `Removed from ${table}`,
        removed.map((row) => `- ${showRow(row)}`),
      ),
    ),
    ...diff.flatMap(({ table, changed }) =>
      section(
        `Changed in ${table}`,
        changed.map(({ before, after }) => `~ ${showRow(before)} -> ${showRow(after)}`),
      ),
    ),
    ...diff.flatMap(({ table, added }) =>
      section(
        `Added to ${table}`,
        added.map((row) => `+ ${showRow(row)}`),
      ),
    ),
  ];
  return sections.join('\n') || 'No rows differ.\n';
}
