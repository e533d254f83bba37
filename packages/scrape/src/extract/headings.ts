// Finds the rows at the top of delimited text or a sheet that name its columns.
import { findHeader, type Row, uniqueNames } from '@litesets/tables';

/** Where the headings of a table are. */
export interface HeadingOptions {
  /** With false, the columns name the cells in order; without columns, they are numbered from 1. */
  header?: boolean;
  /**
   * How many lines stand above the table. They are left out, and listed in rejects.csv. If the named columns turn up
   * on another line, the table starts there.
   */
  skip?: number;
  /** How many rows hold the headings. Primary above Boys gives the column `Primary Boys`. 1 by default. */
  headerRows?: number;
}

/** The header must be among this many rows, after those that are skipped. */
export const HEAD_ROWS = 30;

export const headingsOf = (cells: string[]): string[] => uniqueNames(cells.map((cell) => cell.trim()));

export function lacking(columns: string[], cells: string[]): string[] {
  const names = headingsOf(cells);
  return columns.filter((column) => !names.includes(column));
}

/** One heading for each column. A merged cell is saved in its first column only, so it carries on to the right. */
export function joinHeadings(rows: string[][]): string[] {
  if (rows.length === 1) return rows[0] as string[];
  const width = Math.max(0, ...rows.map((cells) => cells.length));
  let left: string[] = [];
  return Array.from({ length: width }, (_, column) => {
    const parts = rows.map((cells) => cells[column]?.trim() ?? '');
    const own = Math.max(0, parts.findIndex(Boolean));
    // A heading with nothing under it, such as District, heads no group.
    const groups = left.slice(own).some(Boolean) ? left.slice(0, own) : [];
    left = groups.length > 0 ? [...groups, ...parts.slice(own)] : parts;
    return [...new Set(left)].filter(Boolean).join(' ');
  });
}

/** The place in `sample` where the table starts, and its headings if it has them. */
export function findTop(
  sample: Row[],
  columns: string[],
  { header = true, skip, headerRows = 1 }: HeadingOptions,
): { start: number; headings?: string[] } {
  const stated = sample.filter(({ line }) => line <= (skip ?? 0)).length;
  if (!header) return { start: stated };
  const headingsAt = (start: number): string[] =>
    joinHeadings(sample.slice(start, start + headerRows).map(({ cells }) => cells));
  const isHeader = (cells: string[]): boolean => lacking(columns, cells).length === 0;
  const found = isHeader(headingsAt(stated))
    ? stated
    : skip === undefined && headerRows === 1
      ? findHeader(sample, { isHeader })
      : sample.findIndex((_, start) => isHeader(headingsAt(start)));
  const start = found < 0 ? stated : found;
  return { start, headings: headingsAt(start) };
}
