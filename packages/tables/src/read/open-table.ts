import { InputError } from '../faults.ts';
import { type Chunks, concatBytes, inPieces, peek, totalLength } from '../streams.ts';
import type { Expectation, Table, TableHost, TableOptions } from '../table.ts';
import { decodeStream } from '../text/decode.ts';
import { type Lines, splitLines } from '../text/lines.ts';
import { NO_DELIMITER, streamDelimited } from './delimited.ts';
import { findDialect, namedDelimiter, sampleRows, takeSeparatorLine } from './dialect.ts';
import { SAMPLE_ROWS, toTable } from './header.ts';
import { looksLikeJson, openJsonLines } from './json-lines.ts';
import { openRecords, recordFormat } from './open-records.ts';
import { isWorkbook, openWorkbook } from './open-workbook.ts';
import { refuseOtherFormats, START_BYTES } from './other-formats.ts';

/** What is made of a batch this small dies young and needs no pages of its own, which takes a quarter off `annotate`. */
const BATCH_BYTES = 16 * 1024;

async function openText(
  chunks: AsyncIterable<Uint8Array>,
  options: TableOptions,
  expected: Expectation,
  host: TableHost,
): Promise<Table> {
  // A whole sample, so that the answer does not depend on how the bytes arrive.
  const [batches, source] = await peek(
    splitLines(
      decodeStream(chunks, options.encoding, (warning, encoding) =>
        host.note(warning, { code: 'encoding-guessed', option: 'encoding', encoding }),
      ),
    ),
    (head) => totalLength(head.map(({ texts }) => texts)) >= SAMPLE_ROWS,
  );
  const separator = takeSeparatorLine(batches[0]);
  const head: Lines = { first: 1, texts: batches.flatMap(({ texts }) => texts).slice(0, SAMPLE_ROWS) };
  if (options.format === 'jsonl' || (!options.format && looksLikeJson(head)))
    return openJsonLines(head, source);

  const named =
    namedDelimiter(options.delimiter) ??
    separator ??
    { tsv: '\t', lines: NO_DELIMITER }[options.format as string];
  const dialect = named ? { delimiter: named } : findDialect(head, options, expected);
  const { delimiter } = dialect;
  const table = toTable(sampleRows(head, dialect), streamDelimited(source, dialect), options, expected, host);
  if (delimiter !== NO_DELIMITER)
    return { format: delimiter === '\t' ? 'tsv' : 'csv', delimiter: delimiter.charAt(0), ...table };
  const isCsv = table.hasHeader || /.\.csv$/i.test(options.fileName ?? '');
  return { format: isCsv ? 'csv' : 'lines', delimiter: ',', ...table };
}

/** Finds the format, encoding, delimiter and header of a stream of bytes, and reads its rows as they are asked for. */
export async function openTable(
  bytes: Chunks<Uint8Array>,
  options: TableOptions,
  expected: Expectation,
  host: TableHost,
): Promise<Table> {
  const [start, chunks] = await peek(bytes, (head) => totalLength(head) >= START_BYTES);
  if (!options.format) refuseOtherFormats(concatBytes(start));
  if (isWorkbook(concatBytes(start))) return openWorkbook(chunks, options, expected, host);
  if (options.format === 'xlsx')
    throw new InputError('This is not a workbook. Leave out --format.', {
      code: 'wrong-format',
      option: 'format',
      format: 'xlsx',
    });
  const format = options.format ?? recordFormat(concatBytes(start));
  if (format === 'vcard' || format === 'gedcom') return openRecords(chunks, format, options.encoding, host);
  return openText(inPieces(chunks, BATCH_BYTES), options, expected, host);
}
