import { ARTIFACT_CSV, csvCell } from '@litesets/tables';
import type { Stored } from './rows.ts';

function cell(value: Stored): string {
  if (typeof value === 'string') return csvCell(value, ',', ARTIFACT_CSV);
  return value instanceof Uint8Array ? Buffer.from(value).toString('base64') : String(value ?? '');
}

/** Blobs become base64, and text that a spreadsheet would run as a formula gets a leading apostrophe. */
export const toCsv = (header: string[], rows: Stored[][]): string =>
  [header, ...rows].map((row) => `${row.map(cell).join(',')}\n`).join('');
