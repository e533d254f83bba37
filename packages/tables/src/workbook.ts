import { type CellObject, read, SSF, utils, type WorkBook, write } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { InputError } from './faults.ts';
import { assertWorkbookSize } from './read/open-workbook.ts';
import { isBlank, type Sheet } from './table.ts';

const MAX_CELLS = 100_000_000;

function explained<Value>(step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    throw new InputError(
      `The workbook cannot be read (${(error as Error).message}). Save it again without a password, or as CSV.`,
      {
        code: /password|encrypt/i.test((error as Error).message)
          ? 'workbook-has-password'
          : 'workbook-unreadable',
      },
    );
  }
}

function open(bytes: Uint8Array, maxUnpackedBytes?: number): WorkBook {
  let unpacked = 0;
  const measure = ({ originalSize }: { originalSize: number }): boolean => {
    unpacked += originalSize;
    return false;
  };
  if (bytes[0] === 0x50) explained(() => unzipSync(bytes, { filter: measure }));
  assertWorkbookSize(unpacked, maxUnpackedBytes);
  return explained(() =>
    read(bytes, { type: 'buffer', dense: true, cellNF: true, cellFormula: false, cellHTML: false }),
  );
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

/** `maxBytes` bounds the unpacked size, and `maxCells` the rows of all sheets times their widths. */
export function readSheets(
  bytes: Uint8Array,
  { maxBytes, maxCells = MAX_CELLS }: { maxBytes?: number; maxCells?: number } = {},
): Sheet[] {
  const workbook = open(bytes, maxBytes);
  const date1904 = workbook.Workbook?.WBProps?.date1904;
  let cellCount = 0;
  return workbook.SheetNames.map((name) => {
    const grid: (CellObject[] | undefined)[] = workbook.Sheets[name]?.['!data'] ?? [];
    // One stray cell in the last column widens every row.
    const widths = grid.flatMap((cells) => cells?.length || []);
    cellCount += widths.length * widths.reduce((widest, width) => Math.max(widest, width), 0);
    if (cellCount > maxCells)
      throw new InputError(
        `The workbook spans more than the limit of ${maxCells} cells. Clear any stray cells far to the right in "${name}", or save it as CSV.`,
        { code: 'workbook-too-large', limit: maxCells, unit: 'cells' },
      );
    const rows = grid
      .flatMap((cells, index) => ({
        line: index + 1,
        cells: Array.from(cells ?? [], (cell) => shownText(cell, date1904)),
      }))
      .filter((row) => !isBlank(row));
    const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
    for (const { cells } of rows) while (cells.length < width) cells.push('');
    return { name, rows };
  });
}

/** Every cell is text, so Excel keeps leading zeros and runs no formula. */
export function writeWorkbook(grid: readonly (readonly string[])[], sheetName: string): Uint8Array {
  const cells = grid.map((row) => row.map((text) => (text === '' ? undefined : { t: 's', v: text, z: '@' })));
  return write(utils.book_new(utils.aoa_to_sheet(cells, { dense: true }), sheetName), {
    type: 'buffer',
    bookType: 'xlsx',
    compression: true,
    bookSST: true,
  });
}
