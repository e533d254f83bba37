import { InputError } from '../faults.ts';
import type { Batches, Layout, SheetContent, TableHost, TypedCells } from '../table.ts';
import { type Additions, headerCells, type Result, rowCells } from './formats.ts';
import { WORKBOOK_NOTES } from './workbook-notes.ts';

const MAX_SHEET_ROWS = 1_048_576;
const MAX_SHEET_COLUMNS = 16_384;

function typedCellsOf(table: Layout, { columns, copied }: Additions): TypedCells {
  const typedCells = [...(table.source?.sheet.typedCells ?? [])];
  const first = table.header.length + columns.length - (copied?.header.length ?? 0);
  for (const [column, cells] of copied?.source?.sheet.typedCells.entries() ?? [])
    typedCells[first + column] = cells;
  return typedCells;
}

async function collect(table: Layout, additions: Additions, results: Batches<Result>): Promise<SheetContent> {
  const header = headerCells(table, additions);
  if (header.length > MAX_SHEET_COLUMNS)
    throw new InputError(
      `A sheet holds ${MAX_SHEET_COLUMNS} columns at most. Clear any stray cells far to the right, or write a .csv file instead.`,
      { code: 'too-many-columns', limit: MAX_SHEET_COLUMNS },
    );
  const rows: SheetContent['rows'] = [];
  const room = MAX_SHEET_ROWS - (table.source?.headerLine || 1);
  for await (const batch of results) {
    for (const result of batch) rows.push({ line: result.row.line, cells: rowCells(table, result) });
    if (rows.length > room)
      throw new InputError(`A sheet holds ${MAX_SHEET_ROWS} rows at most. Write a .csv file instead.`, {
        code: 'too-many-rows',
        limit: MAX_SHEET_ROWS,
      });
  }
  return { header, rows, typedCells: typedCellsOf(table, additions) };
}

/** A copy of the workbook that the table came from, with the results in its sheet; or else a new workbook. */
export async function toWorkbook(
  table: Layout,
  additions: Additions,
  results: Batches<Result>,
  sheetName: string,
  host: TableHost,
): Promise<Uint8Array> {
  const { writeWorkbook, rewriteWorkbook } = await host.loadWorkbook();
  const content = await collect(table, additions, results);
  const { source } = table;
  if (!source)
    return writeWorkbook(
      [content.header, ...content.rows.map(({ cells }) => cells)],
      sheetName,
      content.typedCells,
    );

  const { bytes, changes } = rewriteWorkbook(source, content);
  for (const change of changes) host.note(WORKBOOK_NOTES[change], { code: 'not-kept', change });
  // Someone who picks out a few rows in order to send them on may not expect the rest of the workbook to go too.
  const sheets = source.otherSheets;
  if (sheets.length > 0)
    host.note(
      `The new workbook also has the other sheets: ${sheets.map((name) => `"${name}"`).join(', ')}.`,
      {
        code: 'other-sheets-kept',
        sheets,
      },
    );
  return bytes;
}
