import type { Batches, Expectation, Row, Table, TableHost, TableOptions } from '../table.ts';

/** How many of the first rows the guesses rest on. */
export const SAMPLE_ROWS = 200;
/** The header must be among this many rows that are not empty. */
const HEADER_SEARCH_ROWS = 30;

const filled = (row: Row): number => row.cells.filter((cell) => cell.trim() !== '').length;

/** The header's position in `sample`, or -1. Only rows that are narrower than it, as a title is, may stand above it. */
export function findHeader(sample: Row[], expected: Expectation): number {
  const candidates = sample.slice(0, HEADER_SEARCH_ROWS).flatMap((row, index) => {
    const isUnderTitles = sample
      .slice(0, index)
      .every((above) => filled(above) < filled(row) || (filled(above) === 1 && index < 4));
    const verdict = isUnderTitles && expected.isHeader(row.cells);
    return verdict ? { index, isWide: filled(row) > 1, isSure: verdict === true } : [];
  });
  // A title can itself be one word, such as "Members".
  const headsOneColumn = (): boolean =>
    sample.every((row) => filled(row) <= 1) ||
    ((sample[0] as Row).cells.length > 1 && expected.startsWithData?.(sample.slice(1)) === true);
  const best =
    candidates.find(({ isWide, isSure }) => isWide && isSure) ??
    candidates.findLast(({ isWide }) => isWide) ??
    candidates.find(({ index, isSure }) => isSure || (index === 0 && headsOneColumn()));
  return best?.index ?? -1;
}

/** Fills a short row, and notes a problem if it does not have the header's width. Cells past it are kept. */
export function fitRow(row: Row, width: number): void {
  const { cells } = row;
  while (cells.length > width && cells.at(-1) === '') cells.pop();
  if (cells.length !== width) row.problem ??= `it has ${cells.length} cells and the header has ${width}`;
  while (cells.length < width) cells.push('');
}

async function* dataRows(batches: Batches, afterLine: number, width: number): AsyncGenerator<Row[]> {
  for await (const batch of batches) {
    const rows = batch.filter((row) => row.line > afterLine);
    for (const row of rows) fitRow(row, width);
    yield rows;
  }
}

/** Makes a table of raw rows. `sample` is its first rows that are not empty. */
export function toTable(
  sample: Row[],
  batches: Batches,
  options: TableOptions,
  expected: Expectation,
  host: TableHost,
): Omit<Table, 'format' | 'delimiter'> {
  const found = options.header === false ? -1 : findHeader(sample, expected);
  const width = sample.reduce((widest, { cells }) => Math.max(widest, cells.length), 1);
  const position =
    found >= 0
      ? found
      : Math.max(
          0,
          sample.findIndex((row) => filled(row) > 1),
        );
  const hasHeader = options.header ?? (found >= 0 || !expected.startsWithData?.(sample.slice(position)));
  if (!hasHeader) {
    const header = Array.from({ length: width }, (_, index) => `column ${index + 1}`);
    return { header, hasHeader: false, sample, batches: dataRows(batches, 0, width) };
  }
  const { cells, line } = sample[position] ?? { cells: [], line: 0 };
  if (position > 0)
    host.note(`The header is on line ${line}; the title above it is left out.`, {
      code: 'title-left-out',
      headerLine: line,
    });
  return {
    header: [...cells],
    hasHeader: true,
    sample: sample.slice(position + 1),
    batches: dataRows(batches, line, cells.length),
  };
}
