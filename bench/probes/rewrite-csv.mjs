import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { stringify } from 'csv-stringify';

// Written in large pieces, as annotate writes, so that the peer is not slowed by a write for each row.
async function* inPieces(lines) {
  for await (const piece of lines) yield piece;
}

await pipeline(
  createReadStream(process.argv[2]),
  parse(),
  stringify({ readableHighWaterMark: 65536 }),
  inPieces,
  process.stdout,
);
