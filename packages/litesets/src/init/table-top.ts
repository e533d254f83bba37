// Finds what stands at the top of delimited text or a sheet: lines above the table, headings and units.
import { filledCells, HEAD_ROWS, joinHeadings } from '@litesets/scrape';
import type { Row } from '@litesets/tables';
import { hasHeader, periodColumns } from './header.ts';
import type { Hints } from './options.ts';
import { columnOf, isMissing, isUnit, isValue, isWords, valueColumns, widthOf } from './shapes.ts';

export interface TableTop {
  /** The place of the table's first row. */
  start: number;
  headerRows: number;
  /** Undefined when nothing tells. */
  hasHeader?: boolean;
  hasUnits: boolean;
}

const MAX_DETAILS = 12;

const filled = (cells: string[]): number => filledCells(cells).length;

/** Lines of a name and a value, which an empty line parts from the headings. In a narrow table they look like rows. */
function countDetails(sample: Row[]): number {
  const rows = sample.map(({ cells }) => cells);
  return Math.max(
    0,
    sample.slice(0, MAX_DETAILS + 1).findLastIndex(({ line }, index) => {
      const above = rows.slice(0, index);
      const isAfterGap = line > (sample[index - 1]?.line ?? line) + 1;
      const isDetails = isAfterGap && above.every((cells) => filled(cells) <= 2) && !hasHeader(above);
      return isDetails && hasHeader(rows.slice(index)) === true;
    }),
  );
}

/** The row with the most headings over columns of values. Without such columns, the first that is wide. */
function findHeadings(rows: string[][]): number {
  const head = rows.slice(0, HEAD_ROWS);
  const fullest = Math.max(...head.map(filled));
  const isWide = (cells: string[]): boolean => filled(cells) > Math.max(1, fullest / 2);
  const wide = rows.filter(isWide);
  const columns = valueColumns(wide.slice(Math.floor(wide.length / 2)));

  let best = { index: Math.max(0, head.findIndex(isWide)), score: 0 };
  for (const [index, cells] of head.entries()) {
    const periods = new Set(periodColumns(cells, rows.slice(index + 1)));
    const values = columns.filter((column) => isValue(cells[column] ?? '') && !periods.has(column));
    const headings = columns.filter((column) => isWords(cells[column]) || periods.has(column));
    if (values.length > headings.length && filled(cells) >= Math.min(3, fullest)) break;
    const score = isWide(cells) && headings.length > 0 ? headings.length + filled(cells) / (fullest + 1) : 0;
    if (score > best.score && !isUnitsRow(cells, rows.slice(index + 1))) best = { index, score };
  }
  return best.index;
}

const looksLikeUnit = (text: string): boolean => isUnit(text) || /^(?:[([].*\D.*[)\]]|units?:?)$/i.test(text);

function isUnitsRow(cells: string[] = [], below: string[][] = []): boolean {
  const texts = cells.filter((cell) => !isMissing(cell));
  const isOverValues = valueColumns(below).some((column) => !isMissing(cells[column] ?? ''));
  return (
    isOverValues &&
    texts.every((text) => !isValue(text) || isUnit(text)) &&
    texts.filter(looksLikeUnit).length > texts.length / 2
  );
}

/** Units in any words: they stand over values only, in a row that lacks the name which every row of data has. */
function isUnnamedRow(cells: string[] = [], below: string[][]): boolean {
  const columns = valueColumns(below);
  const isOverValue = (cell: string, column: number): boolean =>
    isMissing(cell) || (columns.includes(column) && /^\D+\d?$/.test(cell) && !isValue(cell));
  return (
    cells[0] === '' &&
    below.every(([name]) => name) &&
    cells.some((cell) => isWords(cell)) &&
    cells.every(isOverValue)
  );
}

/** Where one row does not tell the columns apart, takes in the rows above and below it that do. */
function stackHeadings(sample: Row[], main: number): Pick<TableTop, 'start' | 'headerRows'> {
  const rows = sample.map(({ cells }) => cells);
  const body = rows.slice(main + 2);
  const columns = valueColumns(body);
  const names = (start: number, end: number): number =>
    new Set(joinHeadings(rows.slice(start, end)).filter(Boolean)).size;
  const used = Array.from({ length: widthOf(body) }, (_, column) => columnOf(body, column).some(Boolean));
  const isComplete = (start: number, end: number): boolean =>
    names(start, end) >= used.filter(Boolean).length;

  let [start, end] = [main, main + 1];
  const next = rows[end] ?? [];
  const periods = periodColumns(next, body);
  const headsValues =
    columns.length > 0 && columns.every((column) => isWords(next[column]) || periods.includes(column));
  if (!isComplete(start, end) && headsValues && names(start, end + 1) > names(start, end)) end++;
  while (start > 0 && !isComplete(start, end)) {
    const isAdjacent = sample[start - 1]?.line === (sample[start]?.line ?? 0) - 1;
    const namesGroups = rows[start - 1]?.slice(1).some(Boolean);
    if (!isAdjacent || !namesGroups || names(start - 1, end) <= names(start, end)) break;
    start--;
  }
  return { start, headerRows: end - start };
}

function guessStart(sample: Row[], hints: Hints): Pick<TableTop, 'start' | 'headerRows'> {
  const rows = sample.map(({ cells }) => cells);
  const details = countDetails(sample);
  const main = details + findHeadings(rows.slice(details));
  const stacked = stackHeadings(sample, main);
  const end = stacked.start + stacked.headerRows;
  const verdict = hasHeader([joinHeadings(rows.slice(stacked.start, end)), ...rows.slice(end)]);
  const isTitle = (cells: string[]): boolean => filled(cells) === 1 && isWords(filledCells(cells)[0]);
  if (verdict === false && !hints.header)
    return { start: rows.slice(0, main).every(isTitle) ? main : 0, headerRows: 1 };
  // Over two columns of words, a lone word may as well be a row with an empty cell.
  const width = rows[main]?.length ?? 0;
  if (verdict === undefined && width <= 2 && rows[0]?.length === width) return { start: 0, headerRows: 1 };
  if (hints.headerRows === undefined) return stacked;
  const isGroupRow = (cells: string[] = []): boolean => cells.slice(1).some(Boolean);
  let start = main;
  while (main - start < hints.headerRows - 1 && isGroupRow(rows[start - 1])) start--;
  return { start, headerRows: hints.headerRows };
}

export function findTableTop(sample: Row[], hints: Hints): TableTop {
  const rows = sample.map(({ cells }) => cells);
  const stated = sample.filter(({ line }) => line <= (hints.skip ?? 0)).length;
  const { start, headerRows } =
    hints.skip !== undefined || hints.header === false
      ? { start: stated, headerRows: hints.headerRows ?? 1 }
      : guessStart(sample, hints);
  const end = start + headerRows;
  const looksLikeUnits = [isUnitsRow, isUnnamedRow].some((test) => test(rows[end], rows.slice(end + 1)));
  const hasUnits = hints.units ?? (hints.header !== false && looksLikeUnits);
  return {
    start,
    headerRows,
    hasHeader: hints.header ?? (headerRows > 1 || hasUnits || hasHeader(rows.slice(start))),
    hasUnits,
  };
}
