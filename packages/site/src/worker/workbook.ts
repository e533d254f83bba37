import type { LoadWorkbook, Sheet } from '@litesets/tables';
import { type PageReporter, post } from './reporter.ts';

type Workbook = Awaited<ReturnType<LoadWorkbook>>;

/** Unpacking is most of the work on a workbook, and each setting and job would repeat it. */
let last: { id: number; sheets: Sheet[] } | undefined;

export const sheetsOf = (id: number): Sheet[] => (last?.id === id ? last.sheets : []);

export async function loadWorkbook(id: number, reporter: PageReporter): Promise<Workbook> {
  const { workbook } = globalThis as { workbook?: Workbook };
  // The page answers by starting the task again, in a worker that has the code.
  if (!workbook) return new Promise(() => post({ needsWorkbook: true }));
  return {
    ...workbook,
    readSheets(bytes: Uint8Array): Sheet[] {
      reporter.show({ text: 'Opening the workbook' });
      if (last?.id !== id) last = { id, sheets: workbook.readSheets(bytes) };
      reporter.rowsExpected = last.sheets.reduce((sum, { rows }) => sum + rows.length, 0);
      // The reader changes the rows that it is given.
      return last.sheets.map((sheet) => ({
        ...sheet,
        rows: sheet.rows.map((row) => ({ ...row, cells: [...row.cells] })),
      }));
    },
  };
}
