import { utils, write } from '@e965/xlsx';
import type { Batches, Table } from '../input/table.ts';
import { type Additions, headerCells, type Result, rowCells } from './formats.ts';

const MAX_ROWS = 1_048_576;

/** Every cell is text, so Excel keeps leading zeros and runs no formula. */
export async function toWorkbook(
  table: Table,
  additions: Additions,
  results: Batches<Result>,
): Promise<Buffer> {
  const grid = [headerCells(table, additions)];
  for await (const batch of results) {
    for (const result of batch) grid.push(rowCells(table, result));
    if (grid.length > MAX_ROWS)
      throw new Error(`A sheet holds ${MAX_ROWS} rows at most. Write a .csv file instead.`);
  }
  const cells = grid.map((row) => row.map((text) => (text === '' ? undefined : { t: 's', v: text, z: '@' })));
  return write(utils.book_new(utils.aoa_to_sheet(cells, { dense: true }), 'Names'), {
    type: 'buffer',
    bookType: 'xlsx',
    compression: true,
    bookSST: true,
  });
}
