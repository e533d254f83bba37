import type { CellObject, Range } from '@e965/xlsx';
import { InputError } from '../faults.ts';
import { isBlank, type Row, type Sheet, type TypedCells } from '../table.ts';
import { type CellOptions, cellText, DAYS_TO_1904, showsDay } from './cell-text.ts';
import { parseWorkbook } from './open.ts';

const MAX_CELLS = 100_000_000;

type Grid = (CellObject[] | undefined)[];

export interface ReadOptions extends Pick<CellOptions, 'exactNumbers'> {
  /** Bounds the unpacked size. */
  maxBytes?: number;
  /** Bounds the rows of all sheets times their widths. */
  maxCells?: number;
  /** With false, a cell that is merged downwards stands in its first row only. */
  fillsMerged?: boolean;
}

/** One stray cell in the last column widens every row. */
function cellsSpanned(grid: Grid): number {
  const widths = grid.flatMap((cells) => cells?.length || []);
  return widths.length * widths.reduce((widest, width) => Math.max(widest, width), 0);
}

/** A cell that is merged downwards belongs to each row that it covers. Merged sideways, it is still one value. */
function fillMerged(rows: Row[], merges: Range[]): void {
  if (merges.length === 0) return;
  const places = new Map(rows.map(({ line }, place) => [line, place]));
  for (const { s: first, e: last } of merges) {
    const top = places.get(first.r + 1) ?? rows.length;
    const text = rows[top]?.cells[first.c];
    for (let place = top + 1; text && (rows[place]?.line ?? Infinity) <= last.r + 1; place++)
      (rows[place] as Row).cells[first.c] ||= text;
  }
}

function readGrid(grid: Grid, options: CellOptions): Pick<Sheet, 'rows' | 'typedCells'> {
  const typedCells: TypedCells = [];
  function readCell(cell: CellObject | undefined, column: number): string {
    const text = cellText(cell, options);
    if (cell?.t === 'n' || cell?.t === 'b') {
      const format = String(cell.z ?? 'General');
      const value = options.date1904 && showsDay(format) ? Number(cell.v) + DAYS_TO_1904 : cell.v;
      typedCells[column] ??= new Map();
      typedCells[column].set(text, { value: value as number | boolean, format });
    }
    return text;
  }
  const rows = grid
    .flatMap((cells, index) => ({ line: index + 1, cells: Array.from(cells ?? [], readCell) }))
    .filter((row) => !isBlank(row));
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  for (const { cells } of rows) while (cells.length < width) cells.push('');
  return { rows, typedCells };
}

/** Every sheet of a workbook, hidden ones too, with its cells as text. */
export function readSheets(
  bytes: Uint8Array,
  { maxBytes, maxCells = MAX_CELLS, exactNumbers, fillsMerged = true }: ReadOptions = {},
): Sheet[] {
  const { SheetNames, Sheets, Workbook } = parseWorkbook(bytes, {}, maxBytes);
  const options = { date1904: Workbook?.WBProps?.date1904, exactNumbers };
  let cellCount = 0;
  return SheetNames.map((name, index) => {
    const grid: Grid = Sheets[name]?.['!data'] ?? [];
    cellCount += cellsSpanned(grid);
    if (cellCount > maxCells)
      throw new InputError(
        `The workbook spans more than the limit of ${maxCells} cells. Clear any stray cells far to the right in "${name}", or save it as CSV.`,
        { code: 'workbook-too-large', limit: maxCells, unit: 'cells' },
      );
    const { rows, typedCells } = readGrid(grid, options);
    if (fillsMerged) fillMerged(rows, Sheets[name]?.['!merges'] ?? []);
    return { name, index, isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden), rows, typedCells };
  });
}
