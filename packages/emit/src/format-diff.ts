import type { ChangedRow, DatasetDiff } from './diff.ts';
import { showRow } from './rows.ts';

export interface DiffOptions {
  /** Fields that a source has gained, and that no table holds. */
  unreadFields?: string[];
  /** The most rows in each section. */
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

/** Such as: price 3 -> 4, name "a" -> "b". */
export function describeChange({ before, after, columns }: ChangedRow): string {
  const show = (value: unknown): string => (value === undefined ? '(no column)' : showRow(value));
  return columns.map((column) => `${column} ${show(before[column])} -> ${show(after[column])}`).join(', ');
}

const showChange = (key: string[], row: ChangedRow): string =>
  `~ ${showRow(Object.fromEntries(key.map((column) => [column, row.after[column]])))}: ${describeChange(row)}`;

function render(diff: DatasetDiff, unreadFields: string[], rows: number, longestLine: number): string {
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
    ...section(
      'Changes of structure',
      diff.flatMap(({ structure }) => structure),
      ({ description }) => description,
    ),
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
  return [
    ...(sections.length > 0 ? sections : ['No rows differ.\n']),
    ...section('New in the sources, and not read by the pipeline', unreadFields, String),
  ].join('\n');
}

/** Markdown: the structure, and then the rows, removals first. Rows are indented as code, so that scraped text stays text. */
export function formatDiff(
  diff: DatasetDiff,
  { unreadFields = [], rows = Infinity, maxBytes }: DiffOptions = {},
): string {
  if (maxBytes === undefined) return render(diff, unreadFields, rows, Infinity);
  for (let shown = Math.min(rows, 1000); ; shown >>= 1) {
    const bytes = Buffer.from(render(diff, unreadFields, shown, LONGEST_LINE));
    if (bytes.length <= maxBytes) return bytes.toString();
    if (shown === 0) return bytes.toString('utf8', 0, bytes.lastIndexOf('\n', maxBytes - 1) + 1);
  }
}
