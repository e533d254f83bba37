import { stringify } from 'csv-stringify/sync';
import type { Stored } from './rows.ts';

/** Blobs become base64, and text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toCsv(header: string[], rows: Stored[][]): string {
  const cell = (value: Stored): Stored => {
    if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
    return typeof value === 'string' && /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  };
  return stringify([header, ...rows].map((row) => row.map(cell)));
}
