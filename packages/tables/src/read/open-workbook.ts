import { InputError } from '../faults.ts';
import { concatBytes, signature } from '../streams.ts';
import type { Expectation, Row, Sheet, Table, TableHost, TableOptions } from '../table.ts';
import { findHeader, SAMPLE_ROWS, toTable } from './header.ts';
import { joinHeadingRows } from './heading-rows.ts';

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

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');
const namesOf = (sheets: Sheet[]): string[] => sheets.map(({ name }) => name);
const isFilled = ({ rows }: Sheet): boolean => rows.length > 0;
const isOffered = (sheet: Sheet): boolean => isFilled(sheet) && !sheet.isHidden;

/** The named sheet, or else the only visible one that is wanted, or the only visible one that is filled. */
export function chooseSheet(
  sheets: Sheet[],
  name: string | undefined,
  isWanted: (rows: Row[]) => boolean,
): Sheet | undefined {
  const offered = sheets.filter(isOffered);
  const wanted = name
    ? sheets.filter((sheet) => sheet.name.toLowerCase() === name.toLowerCase())
    : offered.filter(({ rows }) => isWanted(rows));
  const candidates = name || wanted.length > 0 ? wanted : offered;
  if (candidates.length > 1 || (name && candidates.length === 0))
    throw new InputError(`Choose a sheet with --sheet, from: ${quoted(namesOf(offered))}.`, {
      code: 'choose-sheet',
      option: 'sheet',
      sheets: namesOf(offered),
    });
  return candidates[0];
}

function explainChoice(sheet: Sheet | undefined, sheets: Sheet[], host: TableHost): void {
  const [offered, filled] = [namesOf(sheets.filter(isOffered)), namesOf(sheets.filter(isFilled))];
  if (sheet && offered.length > 1)
    host.note(`The sheet "${sheet.name}" is read. To read another, choose it with --sheet.`, {
      code: 'sheet-chosen',
      option: 'sheet',
      sheet: sheet.name,
      sheets: offered,
    });
  if (!sheet && filled.length > 0)
    host.note(
      `Only hidden sheets have any rows. To read one, choose it with --sheet, from: ${quoted(filled)}.`,
      {
        code: 'hidden-sheets',
        option: 'sheet',
        sheets: filled,
      },
    );
}

/** Copies, because the writer finds what a job has changed by comparing its rows with the sheet's. */
function* inBatches(rows: Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += BATCH_ROWS)
    yield rows.slice(start, start + BATCH_ROWS).map(({ line, cells }) => ({ line, cells: [...cells] }));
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
  const bytes = concatBytes(parts);
  const sheets = (await host.loadWorkbook()).readSheets(bytes);
  const best = Math.max(...sheets.filter(isOffered).map(({ rows }) => promise(rows, expected)));
  const sheet = chooseSheet(sheets, options.sheet, (rows) => promise(rows, expected) === best);
  if (!options.sheet) explainChoice(sheet, sheets, host);

  const { rows, lines } = joinHeadingRows(
    sheet?.rows ?? [],
    options.header === false ? () => false : expected.isHeader,
  );
  if (lines)
    host.note(`The headings are on lines ${lines.join(' and ')}.`, { code: 'two-heading-rows', lines });
  const table = toTable(rows.slice(0, SAMPLE_ROWS), inBatches(rows), options, expected, host);
  const firstLine = table.sample[0]?.line ?? Infinity;
  const source = sheet && {
    bytes,
    sheet,
    otherSheets: namesOf(sheets.filter((other) => other !== sheet && isFilled(other))),
    headerLine: rows.findLast(({ line }) => line < firstLine)?.line ?? 0,
  };
  return { format: 'xlsx', delimiter: ',', ...table, source };
}
