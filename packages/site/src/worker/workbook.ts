import type { LoadWorkbook, Sheet } from '@litesets/tables';
import { type PageReporter, post } from './reporter.ts';

type Workbook = Awaited<ReturnType<LoadWorkbook>>;

/** The user's list, and the one that it is compared with. */
const MOST_WORKBOOKS_KEPT = 2;

/** Unpacking is most of the work on a workbook, and each setting and job would repeat it. */
const unpacked = new Map<number, Sheet[]>();

export const sheetsOf = (id: number): Sheet[] => unpacked.get(id) ?? [];

function remember(id: number, sheets: Sheet[]): void {
  unpacked.delete(id);
  unpacked.set(id, sheets);
  for (const old of [...unpacked.keys()].slice(0, -MOST_WORKBOOKS_KEPT)) unpacked.delete(old);
}

/** `id` is that of the file to be read, if it will be read again. */
export async function loadWorkbook(reporter: PageReporter, id?: number): Promise<Workbook> {
  const { workbook } = globalThis as { workbook?: Workbook };
  // The page answers by starting the task again, in a worker that has the code.
  if (!workbook) return new Promise(() => post({ needsWorkbook: true }));
  if (id === undefined) return workbook;
  return {
    ...workbook,
    readSheets(bytes: Uint8Array): Sheet[] {
      reporter.show({ text: 'opening the workbook' });
      const sheets = unpacked.get(id) ?? workbook.readSheets(bytes);
      remember(id, sheets);
      reporter.rowsExpected = sheets.reduce((sum, { rows }) => sum + rows.length, 0);
      return sheets;
    },
  };
}
