import type { Row } from '@litesets/tables';
import type { Host } from '../job.ts';
import { Bins } from './matching/bins.ts';
import { type HeldRows, lineOf, packRows, unpackRow } from './packed-row.ts';
import { Spool } from './spool.ts';

/** How many rows are put in order at a time. */
const ROWS_IN_MEMORY = 50_000;
const BATCH_ROWS = 250;

export const NO_ROW = -1;

/** The rows of a list, numbered from 0, kept until it is known which of them go where. */
export class RowStore {
  count = 0;
  readonly #host: Host;
  readonly #rows: Spool;

  constructor(host: Host) {
    this.#host = host;
    this.#rows = new Spool(host.openScratchFile);
  }

  add(held: HeldRows, size: number): void {
    if (size > 0) this.#rows.addPage(0, typeof held === 'string' ? held : packRows(held));
    this.count += size;
  }

  /** Where each row starts in its file. */
  lines(): Int32Array {
    const lines = new Int32Array(this.count);
    let number = 0;
    for (const batch of this.#rows.read(0)) for (const row of batch) lines[number++] = lineOf(row);
    return lines;
  }

  *batches(): Generator<Row[]> {
    for (const lines of this.#rows.read(0)) yield lines.map(unpackRow);
  }

  *each(): Generator<Row> {
    for (const batch of this.batches()) yield* batch;
  }

  /** The rows with these numbers, in that order. A number may come twice, and NO_ROW gives a gap. */
  *pick(numbers: Int32Array, rowsInMemory: number = ROWS_IN_MEMORY): Generator<(Row | undefined)[]> {
    const { reporter, openScratchFile } = this.#host;
    const places = new Bins(numbers, this.count);
    const stretches = new Spool(openScratchFile);
    try {
      let number = 0;
      for (const batch of numbers.length > 0 ? this.#rows.read(0) : []) {
        for (const row of batch) {
          for (let at = places.start(number++); at < places.start(number); at++) {
            const place = places.items[at] as number;
            stretches.add(Math.floor(place / rowsInMemory), `${place % rowsInMemory} ${row}`);
          }
        }
        reporter.progress('fetching rows', number, this.count);
      }
      for (let start = 0; start < numbers.length; start += rowsInMemory) {
        const rows = new Array<string>(Math.min(rowsInMemory, numbers.length - start)).fill('');
        for (const lines of stretches.read(start / rowsInMemory))
          for (const line of lines) rows[Number.parseInt(line, 10)] = line.slice(line.indexOf(' ') + 1);
        for (let at = 0; at < rows.length; at += BATCH_ROWS) {
          reporter.progress('writing', start + at, numbers.length);
          yield rows.slice(at, at + BATCH_ROWS).map((row) => (row ? unpackRow(row) : undefined));
        }
      }
    } finally {
      stretches.close();
    }
  }

  close(): void {
    this.#rows.close();
  }
}
