import { chooseSheet, isWorkbook, joinHeadingRows, type Row, type Sheet } from '@litesets/tables';
import { readSheets } from '@litesets/tables/workbook';
import { boundedRows, MAX_CELLS, MAX_PAGE_BYTES } from '../limits.ts';
import type { Page } from '../source.ts';
import { type HeaderOption, headerRow, lacking, type Rows, records, split } from './tabular.ts';

export interface XlsxOptions extends HeaderOption {
  /** By default, the only one that has the columns. */
  sheet?: string;
}

/** With no columns to look for, only the first two rows can be the heading. */
function withOneHeading(rows: Row[], columns: string[], hasColumns: (cells: string[]) => boolean): Row[] {
  if (columns.length > 0) return joinHeadingRows(rows, hasColumns).rows;
  return [...joinHeadingRows(rows.slice(0, 2), () => 'perhaps').rows, ...rows.slice(2)];
}

/** A hidden sheet is read only if no other has the columns. */
function hiddenChoice(sheets: Sheet[], isWanted: (rows: Row[]) => boolean): string | undefined {
  const [only, ...others] = sheets.filter(({ rows }) => isWanted(rows));
  return others.length === 0 && only?.isHidden ? only.name : undefined;
}

/** Records of one sheet of a workbook. A cell is the text that it shows, but a date is ISO and 85% is 0.85. */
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
      const sheets = readSheets(page.bytes, {
        maxBytes: MAX_PAGE_BYTES,
        maxCells: MAX_CELLS,
        exactNumbers: true,
      });
      const hasColumns = (cells: string[]): boolean => lacking(columns, cells).length === 0;
      const tables = sheets.map((sheet) =>
        options.header === false
          ? sheet
          : { ...sheet, rows: withOneHeading(sheet.rows, columns, hasColumns) },
      );
      const isWanted = (rows: Row[]): boolean =>
        rows.length > 0 && hasColumns(headerRow(rows, columns)?.cells ?? []);
      const rows = chooseSheet(tables, options.sheet ?? hiddenChoice(tables, isWanted), isWanted)?.rows ?? [];
      for (const row of rows) row.cells = row.cells.map((cell) => cell.trim());
      return boundedRows(records(rows, columns, options, page));
    },
  };
}
