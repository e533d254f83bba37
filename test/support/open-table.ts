import { openTable } from '@litesets/tables';

export const loadWorkbook = () => import('@litesets/tables/workbook');

/** Reads a whole table whose header has Name or Surname. */
export async function readTable(input, options = {}) {
  const notices = [];
  const expected = { isHeader: (cells) => cells.some((cell) => /(?:^|sur)name$/i.test(cell)) };
  const table = await openTable([Buffer.from(input)], options, expected, {
    note: (_, notice) => notices.push(notice),
    loadWorkbook,
  });
  const rows = [];
  for await (const batch of table.batches) rows.push(...batch);
  return { ...table, rows, grid: [table.header, ...rows.map(({ cells }) => cells)], notices };
}
