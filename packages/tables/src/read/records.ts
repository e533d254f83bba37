import type { InputFormat, Row, Table } from '../table.ts';
import { SAMPLE_ROWS } from './header.ts';

const BATCH_ROWS = 500;

/** One card or person of a file that has fields and no columns. */
export class FieldRecord {
  /** Where it starts in the file. */
  readonly line: number;
  readonly values = new Map<string, string[]>();
  problem: string | undefined;

  constructor(line: number) {
    this.line = line;
  }

  add(heading: string, value: string | undefined): void {
    const text = value?.trim();
    const values = this.values.get(heading) ?? [];
    if (text && !values.includes(text)) this.values.set(heading, [...values, text]);
  }
}

/**
 * A column for each field that some record fills, and more, such as Phone 2, where a record repeats one. The `usual`
 * headings come first, in their order.
 */
export function recordsToTable(format: InputFormat, records: FieldRecord[], usual: readonly string[]): Table {
  const counts = new Map(usual.map((heading) => [heading, 0]));
  for (const { values } of records)
    for (const [heading, { length }] of values)
      counts.set(heading, Math.max(length, counts.get(heading) ?? 0));
  const columns = [...counts].flatMap(([heading, length]) =>
    Array.from({ length }, (_, index) => ({ heading, index })),
  );
  const header = columns.map(({ heading, index }) => (index === 0 ? heading : `${heading} ${index + 1}`));
  const rows = records.map(({ line, values, problem }): Row => {
    const cells = columns.map(({ heading, index }) => values.get(heading)?.[index] ?? '');
    return problem ? { line, cells, problem } : { line, cells };
  });
  const batches: Row[][] = [];
  for (let start = 0; start < rows.length; start += BATCH_ROWS)
    batches.push(rows.slice(start, start + BATCH_ROWS));
  // With no one in the file, it is read as an empty file is.
  const layout = header.length > 0 ? { header, hasHeader: true } : { header: ['column 1'], hasHeader: false };
  return { format, delimiter: ',', ...layout, sample: rows.slice(0, SAMPLE_ROWS), batches };
}
