import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { stringify } from 'csv-stringify';

// Iterating takes all that is buffered at once, so the peer is not slowed by a write for each row.
async function* inPieces(lines) {
  yield* lines;
}

await pipeline(
  createReadStream(process.argv[2]),
  parse(),
  stringify({ readableHighWaterMark: 65536 }),
  inPieces,
  process.stdout,
);
