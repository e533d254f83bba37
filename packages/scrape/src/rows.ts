import { decodeText } from './encoding.ts';
import type { Snapshot } from './snapshots.ts';
import type { Extractor } from './source.ts';

/** The rows of a source, from its snapshot or from the bytes of its curated file. */
export function sourceRows<Row>(source: { rows: Extractor<Row> }, stored: Snapshot | Buffer): Row[] {
  return source.rows.read(Buffer.isBuffer(stored) ? decodeText(stored).text : stored.text);
}
