import { type CellObject, read, SSF, type WorkBook } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { isBlank } from './columns.ts';
import { findHeader, HEADER_SEARCH_ROWS } from './header.ts';
import type { InputOptions, Row } from './table.ts';

/** A workbook is read whole, so its unpacked size is bounded. */
const MAX_WORKBOOK_BYTES = 500 * 1024 * 1024;

export function assertWorkbookSize(bytes: number): void {
  if (bytes > MAX_WORKBOOK_BYTES)
    throw new Error(
      `The workbook is larger than the limit of ${MAX_WORKBOOK_BYTES} bytes unpacked. Save the sheet as CSV.`,
    );
}

function open(bytes: Buffer): WorkBook {
  let unpacked = 0;
  const measure = ({ originalSize }: { originalSize: number }): boolean => {
    unpacked += originalSize;
    return false;
  };
  try {
    if (bytes.toString('latin1', 0, 2) === 'PK') unzipSync(bytes, { filter: measure });
    if (unpacked <= MAX_WORKBOOK_BYTES)
      return read(bytes, { dense: true, cellNF: true, cellFormula: false, cellHTML: false });
  } catch (error) {
    throw new Error(
      `The workbook cannot be read (${(error as Error).message}). Save it again without a password, or as CSV.`,
    );
  }
  return assertWorkbookSize(unpacked) as never;
}

/** What the cell shows, which keeps the zeros of a format such as 00000. Dates become ISO, and no digit is rounded away. */
function shownText(cell: CellObject | undefined, date1904?: boolean): string {
  if (cell?.v === undefined) return '';
  if (typeof cell.v !== 'number' || cell.t === 'e') return cell.w ?? String(cell.v);
  if (cell.z && SSF.is_date(cell.z)) {
    const format = cell.v < 1 ? 'hh:mm:ss' : Number.isInteger(cell.v) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
    return SSF.format(format, cell.v, { date1904 });
  }
  const shown = cell.w?.trim() ?? '';
  return Number(shown.replace(/[^\d.]/g, '')) === Math.abs(cell.v) && !/E[+-]/.test(shown)
    ? shown
    : String(cell.v);
}

/** The rows of the chosen sheet, or of the only one that has names. */
export function readWorkbook(bytes: Buffer, options: InputOptions): Row[] {
  const workbook = open(bytes);
  const date1904 = workbook.Workbook?.WBProps?.date1904;
  const sheets = workbook.SheetNames.map((name) => {
    const grid: (CellObject[] | undefined)[] = workbook.Sheets[name]?.['!data'] ?? [];
    const rows = grid.flatMap((cells, index) => ({
      line: index + 1,
      cells: Array.from(cells ?? [], (cell) => shownText(cell, date1904)),
    }));
    return { name, rows: rows.filter((row) => !isBlank(row)) };
  });
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const withNames = filled.filter(({ rows }) => findHeader(rows.slice(0, HEADER_SEARCH_ROWS), options) >= 0);
  const wanted = options.sheet?.toLowerCase();
  const candidates = wanted
    ? sheets.filter(({ name }) => name.toLowerCase() === wanted)
    : withNames.length > 0
      ? withNames
      : filled;
  if (candidates.length > 1 || (wanted && candidates.length === 0)) {
    throw new Error(
      `Choose a sheet with --sheet, from: ${filled.map(({ name }) => `"${name}"`).join(', ')}.`,
    );
  }
  const rows = candidates[0]?.rows ?? [];
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  for (const { cells } of rows) while (cells.length < width) cells.push('');
  return rows;
}
