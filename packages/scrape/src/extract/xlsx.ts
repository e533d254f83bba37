import { chooseSheet, isWorkbook, type Row } from '@litesets/tables';
import { readSheets } from '@litesets/tables/workbook';
import { boundedRows, MAX_CELLS, MAX_PAGE_BYTES } from '../limits.ts';
import type { Page } from '../source.ts';
import { type HeaderOption, headerRow, lacking, type Rows, records, split } from './tabular.ts';

export interface XlsxOptions extends HeaderOption {
  /** By default, the only one that has the columns. */
  sheet?: string;
}

/** Records of one sheet of a workbook. A cell is the text that it shows, and a date is ISO. */
export function xlsxRows<Column extends string>(...columns: Column[]): Rows<Column>;
export function xlsxRows<Column extends string>(
  ...columnsAndOptions: [...Column[], XlsxOptions]
): Rows<Column>;
export function xlsxRows(...given: (string | XlsxOptions)[]): Rows<string> {
  const [columns, options] = split(given, ['sheet', 'header'], 'xlsxRows');
  return {
    extension: 'xlsx',
    read(_: string, page: Page = {}): Record<string, string>[] {
      if (!page.bytes || !isWorkbook(page.bytes)) throw new Error('This is not a workbook.');
      const isWanted = (rows: Row[]): boolean =>
        lacking(columns, headerRow(rows, columns)?.cells ?? []).length === 0;
      const rows = chooseSheet(
        readSheets(page.bytes, { maxBytes: MAX_PAGE_BYTES, maxCells: MAX_CELLS }),
        options.sheet,
        isWanted,
      );
      for (const row of rows) row.cells = row.cells.map((cell) => cell.trim());
      return boundedRows(records(rows, columns, options, page));
    },
  };
}
