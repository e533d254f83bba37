import type { Reporter } from '../report.ts';
import { findColumns, isBlank, isHeader } from './columns.ts';
import type { Batches, InputOptions, Row, Table } from './table.ts';

/** The header must be among this many rows that are not empty. */
export const HEADER_SEARCH_ROWS = 30;

const filled = (row: Row): number => row.cells.filter((cell) => cell.trim() !== '').length;

/** The header's position in `sample`, or -1. Only rows that are narrower than it, as a title is, may stand above it. */
export function findHeader(sample: Row[], options: InputOptions): number {
  const candidates = sample.slice(0, HEADER_SEARCH_ROWS).flatMap((row, index) => {
    const isUnderTitles = sample
      .slice(0, index)
      .every((above) => filled(above) < filled(row) || (filled(above) === 1 && index < 4));
    return isUnderTitles && isHeader(row.cells, options) ? { index, width: filled(row) } : [];
  });
  // A title can itself be one word such as "Names".
  return (candidates.find(({ width }) => width > 1) ?? candidates[0])?.index ?? -1;
}

async function* dataRows(batches: Batches, afterLine: number, width: number): AsyncGenerator<Row[]> {
  for await (const batch of batches) {
    const rows = batch.filter((row) => row.line > afterLine && !isBlank(row));
    for (const row of rows) {
      const { cells } = row;
      while (cells.length > width && cells.at(-1) === '') cells.pop();
      if (cells.length !== width) row.problem ??= `it has ${cells.length} cells and the header has ${width}`;
      while (cells.length < width) cells.push('');
    }
    yield rows;
  }
}

/** Makes a table of raw rows. `sample` is its first rows that are not empty. */
export function toTable(
  sample: Row[],
  batches: Batches,
  options: InputOptions,
  reporter: Reporter,
): Omit<Table, 'format' | 'delimiter'> {
  const found = options.header === false ? -1 : findHeader(sample, options);
  const width = sample.reduce((widest, { cells }) => Math.max(widest, cells.length), 1);
  const isNamed = options.column !== undefined && !/^\d+$/.test(options.column);
  if (found < 0 && (options.header === false || (width === 1 && !isNamed))) {
    const header =
      width === 1 ? ['name'] : Array.from({ length: width }, (_, index) => `column ${index + 1}`);
    return {
      header,
      hasHeader: false,
      columns: findColumns(header, sample, options),
      batches: dataRows(batches, 0, width),
    };
  }
  const position =
    found >= 0
      ? found
      : Math.max(
          0,
          sample.findIndex((row) => filled(row) > 1),
        );
  const { cells, line } = sample[position] ?? { cells: [], line: 0 };
  const header = [...cells];
  const data = sample.slice(position + 1);
  const columns = findColumns(header, data, options);
  if (position > 0) reporter.note(`The header is on line ${line}; the title above it is left out.`);
  return { header, hasHeader: true, columns, batches: dataRows(batches, line, header.length) };
}
