import type { ChangedRow, DatasetDiff } from './diff.ts';
import { showRow } from './rows.ts';

export interface DiffLimits {
  /** In each section. */
  rows?: number;
  /** Of the whole text as UTF-8. Fewer rows are shown until it fits, so that every heading stays. */
  maxBytes?: number;
}

/** Where size counts, one long text must not crowd out the other rows. */
const LONGEST_LINE = 400;

/** Such as: price in 120, name in 2. */
export function describeColumns(changed: readonly Pick<ChangedRow, 'columns'>[]): string {
  const counts = new Map<string, number>();
  for (const { columns } of changed)
    for (const column of columns) counts.set(column, (counts.get(column) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([column, count]) => `${column} in ${count}`)
    .join(', ');
}

function showChange(key: string[], { before, after, columns }: ChangedRow): string {
  const show = (value: unknown): string => (value === undefined ? '(no column)' : showRow(value));
  const changes = columns.map((column) => `${column} ${show(before[column])} -> ${show(after[column])}`);
  return `~ ${showRow(Object.fromEntries(key.map((column) => [column, after[column]])))}: ${changes.join(', ')}`;
}

function render(diff: DatasetDiff, rows: number, longestLine: number): string {
  const section = <Item>(
    heading: string,
    items: Item[],
    show: (item: Item) => string,
    summary?: string,
  ): string[] => {
    if (items.length === 0) return [];
    const lines = [...(summary ? [summary] : []), ...items.slice(0, rows).map(show)];
    if (rows < items.length) lines.push(`and ${items.length - rows} more`);
    const clip = (line: string): string =>
      line.length > longestLine ? `${line.slice(0, longestLine)}…` : line;
    return [`${heading} (${items.length}):\n\n${lines.map((line) => `    ${clip(line)}\n`).join('')}`];
  };
  const sections = [
    ...diff.flatMap(({ table, removed }) =>
      section(`Removed from ${table}`, removed, (row) => `- ${showRow(row)}`),
    ),
    ...diff.flatMap(({ table, key, changed }) =>
      section(
        `Changed in ${table}`,
        changed,
        (row) => showChange(key, row),
        `columns: ${describeColumns(changed)}`,
      ),
    ),
    ...diff.flatMap(({ table, added }) => section(`Added to ${table}`, added, (row) => `+ ${showRow(row)}`)),
  ];
  return sections.join('\n') || 'No rows differ.\n';
}

/** Markdown, removals first. Rows are indented as code, so that scraped text stays text. */
export function formatDiff(diff: DatasetDiff, { rows = Infinity, maxBytes }: DiffLimits = {}): string {
  if (maxBytes === undefined) return render(diff, rows, Infinity);
  for (let shown = Math.min(rows, 1000); ; shown >>= 1) {
    const bytes = Buffer.from(render(diff, shown, LONGEST_LINE));
    if (bytes.length <= maxBytes) return bytes.toString();
    if (shown === 0) return bytes.toString('utf8', 0, bytes.lastIndexOf('\n', maxBytes - 1) + 1);
  }
}
