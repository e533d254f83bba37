import { chooseSheet, isWorkbook, type Row, type Sheet } from '@litesets/tables';
import { readSheets } from '@litesets/tables/workbook';
import { boundedRows, MAX_CELLS, MAX_PAGE_BYTES } from '../limits.ts';
import type { Page } from '../source.ts';
import { findTop, lacking } from './headings.ts';
import { head, type LayoutOptions, type Rows, records, split } from './tabular.ts';

/** The options of `xlsxRows`. */
export interface XlsxOptions extends LayoutOptions {
  /** By default, the only one that has the columns. */
  sheet?: string;
  /** Whether a cell that is merged downwards counts in each row that it covers, and not in the first alone. */
  fillMerged?: boolean;
}

/** A hidden sheet is read only if no other has the columns. */
function hiddenChoice(sheets: Sheet[], isWanted: (rows: Row[]) => boolean): string | undefined {
  const [only, ...others] = sheets.filter(({ rows }) => rows.length > 0 && isWanted(rows));
  return others.length === 0 && only?.isHidden ? only.name : undefined;
}

/** The rows of the named sheet, or of the only one that is wanted, with their cells trimmed. */
export function sheetRows(
  { bytes }: Page,
  { sheet, fillMerged = false }: XlsxOptions,
  isWanted: (rows: Row[]) => boolean = () => true,
): Row[] {
  if (!bytes || !isWorkbook(bytes)) throw new Error('This is not a workbook.');
  const sheets = readSheets(bytes, {
    maxBytes: MAX_PAGE_BYTES,
    maxCells: MAX_CELLS,
    exactNumbers: true,
    fillsMerged: fillMerged,
  });
  const rows = chooseSheet(sheets, sheet ?? hiddenChoice(sheets, isWanted), isWanted)?.rows ?? [];
  for (const row of rows) row.cells = row.cells.map((cell) => cell.trim());
  return rows;
}

/** Records of one sheet of a workbook. A cell is the text that it shows, but a date is ISO and 85% is 0.85. */
export function xlsxRows<Column extends string>(...columns: Column[]): Rows<Column>;
export function xlsxRows<Column extends string>(
  ...columnsAndOptions: [...Column[], XlsxOptions]
): Rows<Column>;
export function xlsxRows(...given: (string | XlsxOptions)[]): Rows<string> {
  const [columns, options] = split(given, ['sheet', 'fillMerged'], 'xlsxRows');
  return {
    extension: 'xlsx',
    read(_: string, page: Page = {}): Record<string, string>[] {
      const isWanted = (rows: Row[]): boolean =>
        lacking(columns, findTop(head(rows, options), columns, { ...options, header: true }).headings ?? [])
          .length === 0;
      const rows = sheetRows(page, options, isWanted);
      return boundedRows(records(rows, columns, options, page));
    },
  };
}
