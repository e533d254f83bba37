import { utils, write } from '@e965/xlsx';
import { parseWorkbook } from './open.ts';

const MAX_SHEET_NAME = 31;

/** An xls, xlsb or ods file as xlsx: its values, number formats, widths and merged cells. SheetJS cannot be trusted to translate more. */
export function convertToXlsx(bytes: Uint8Array): Uint8Array {
  const { SheetNames, Sheets, Workbook } = parseWorkbook(bytes, { cellStyles: true });
  const book = utils.book_new();
  for (const [index, name] of SheetNames.entries()) {
    const { '!data': grid = [], '!ref': range, '!merges': merges, '!cols': columns } = Sheets[name] ?? {};
    const cells = Array.from(grid, (row = []) =>
      row.map((cell) => cell && { t: cell.t, v: cell.v, z: cell.z }),
    );
    const widths = columns
      ?.slice(0, utils.decode_range(range ?? 'A1').e.c + 1)
      .map(({ width }) => ({ width }));
    const sheet = {
      '!data': cells,
      '!ref': range,
      '!merges': merges,
      '!cols': widths?.length ? widths : undefined,
    };
    // An ods file allows longer names.
    utils.book_append_sheet(book, sheet, name.slice(0, MAX_SHEET_NAME), true);
    utils.book_set_sheet_visibility(book, index, Workbook?.Sheets?.[index]?.Hidden ?? 0);
  }
  book.Workbook = { ...book.Workbook, WBProps: { date1904: Workbook?.WBProps?.date1904 } };
  return write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true });
}
