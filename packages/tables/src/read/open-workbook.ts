import { InputError } from '../faults.ts';
import { concatBytes, signature } from '../streams.ts';
import type { Expectation, Row, Sheet, Table, TableHost, TableOptions } from '../table.ts';
import { findHeader, SAMPLE_ROWS, toTable } from './header.ts';

/** A workbook is read whole, so its unpacked size is bounded. */
const MAX_WORKBOOK_BYTES = 500 * 1024 * 1024;
const BATCH_ROWS = 2000;

export function assertWorkbookSize(bytes: number, limit: number = MAX_WORKBOOK_BYTES): void {
  if (bytes > limit)
    throw new InputError(
      `The workbook is larger than the limit of ${limit} bytes unpacked. Save the sheet as CSV.`,
      { code: 'workbook-too-large', limit, unit: 'bytes' },
    );
}

/** Whether it starts as a zip file (xlsx, ods) or an old xls file does. */
export const isWorkbook = (bytes: Uint8Array): boolean => /^(?:504b0304|d0cf11e0)/.test(signature(bytes));

/** The rows of the named sheet, or of the only one that is wanted, or of the only one that is filled. */
export function chooseSheet(
  sheets: Sheet[],
  name: string | undefined,
  isWanted: (rows: Row[]) => boolean,
): Row[] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const wanted = name
    ? sheets.filter((sheet) => sheet.name.toLowerCase() === name.toLowerCase())
    : filled.filter(({ rows }) => isWanted(rows));
  const candidates = name || wanted.length > 0 ? wanted : filled;
  if (candidates.length > 1 || (name && candidates.length === 0))
    throw new InputError(
      `Choose a sheet with --sheet, from: ${filled.map((sheet) => `"${sheet.name}"`).join(', ')}.`,
      { code: 'choose-sheet', option: 'sheet', sheets: filled.map((sheet) => sheet.name) },
    );
  return candidates[0]?.rows ?? [];
}

/** A sheet with a sure header beats one with a likely header, which beats one with only the right content. */
function promise(rows: Row[], expected: Expectation): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const header = sample[findHeader(sample, expected)];
  if (header && expected.isHeader(header.cells) === true) return 4;
  return 2 * Number(expected.isWanted?.(sample) ?? false) + Number(header !== undefined);
}

export async function openWorkbook(
  chunks: AsyncIterable<Uint8Array>,
  options: TableOptions,
  expected: Expectation,
  host: TableHost,
): Promise<Table> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    assertWorkbookSize(size);
    parts.push(chunk);
  }
  const sheets = (await host.loadWorkbook()).readSheets(concatBytes(parts));
  const best = Math.max(...sheets.map(({ rows }) => promise(rows, expected)));
  const rows = chooseSheet(sheets, options.sheet, (rows) => promise(rows, expected) === best);
  const batches: Row[][] = [];
  for (let start = 0; start < rows.length; start += BATCH_ROWS)
    batches.push(rows.slice(start, start + BATCH_ROWS));
  return {
    format: 'xlsx',
    delimiter: ',',
    ...toTable(rows.slice(0, SAMPLE_ROWS), batches, options, expected, host),
  };
}
