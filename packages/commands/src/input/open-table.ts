import { createReadStream, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Reporter } from '../report.ts';
import { decode, totalLength } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { findDelimiter, NO_DELIMITER, sampleRows } from './dialect.ts';
import { HEADER_SEARCH_ROWS, toTable } from './header.ts';
import { readJsonLines } from './json-lines.ts';
import { type Lines, splitLines } from './lines.ts';
import { type InputOptions, peek, type Row, type Table } from './table.ts';

const SAMPLE_LINES = 200;
const BATCH_ROWS = 2000;
/** The first bytes of a zip file (xlsx, ods) and of an old xls file. */
const WORKBOOK = /^(?:504b0304|d0cf11e0)/;

function openBytes(file: string): AsyncIterable<Buffer> {
  if (file === '-') {
    if (process.stdin.isTTY) throw new Error('Name a file, or pipe one in. See --help for examples.');
    return process.stdin;
  }
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error(`There is no file at ${file}. Check the path.`);
  return createReadStream(file);
}

async function openWorkbook(
  chunks: AsyncIterable<Buffer>,
  options: InputOptions,
  reporter: Reporter,
): Promise<Table> {
  const { assertWorkbookSize, readWorkbook } = await import('./workbook.ts');
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    assertWorkbookSize(size);
    parts.push(chunk);
  }
  const rows = readWorkbook(Buffer.concat(parts), options);
  const batches: Row[][] = [];
  for (let start = 0; start < rows.length; start += BATCH_ROWS)
    batches.push(rows.slice(start, start + BATCH_ROWS));
  return {
    format: 'xlsx',
    delimiter: ',',
    ...toTable(rows.slice(0, SAMPLE_LINES), batches, options, reporter),
  };
}

/** Takes Excel's `sep=;` line out of the first batch, and returns the delimiter that it names. */
function takeSeparatorLine(lines: Lines | undefined): string | undefined {
  const separator = /^"?sep=([^\r\n])"?[,;\t]*\s*$/i.exec(lines?.texts[0] ?? '')?.[1];
  if (lines && separator) lines.texts[0] = '\n';
  return separator;
}

async function openText(
  chunks: AsyncIterable<Buffer>,
  extension: string,
  options: InputOptions,
  reporter: Reporter,
): Promise<Table> {
  const [batches, source] = await peek(
    splitLines(decode(chunks, options.encoding)),
    (head) => totalLength(head.map(({ texts }) => texts)) > HEADER_SEARCH_ROWS,
  );
  const separator = takeSeparatorLine(batches[0]);
  const head: Lines = { first: 1, texts: batches.flatMap(({ texts }) => texts).slice(0, SAMPLE_LINES) };
  const looksLikeJson =
    /^\s*(?:\{|\[\s*[{"])/.test(head.texts.join('')) ||
    head.texts.slice(0, 5).some((line) => /^\{".*\}\s*$/.test(line));
  if (options.format === 'jsonl' || (!options.format && looksLikeJson))
    return readJsonLines(head, source, options);

  const declared =
    options.delimiter?.replace(/^(?:tab|\\t)$/, '\t') ??
    separator ??
    { tsv: '\t', lines: NO_DELIMITER }[options.format as string];
  if (declared !== undefined && declared.length !== 1)
    throw new Error('--delimiter takes one character, or the word tab.');
  const delimiter =
    declared ??
    findDelimiter(
      head,
      options,
      options.format === 'csv' || options.header === false || options.column !== undefined,
    );
  const table = toTable(sampleRows(head, delimiter), readDelimited(source, delimiter), options, reporter);
  if (delimiter !== NO_DELIMITER)
    return { format: delimiter === '\t' ? 'tsv' : 'csv', delimiter: delimiter.charAt(0), ...table };
  return { format: table.hasHeader || extension === '.csv' ? 'csv' : 'lines', delimiter: ',', ...table };
}

/** Opens a file, or standard input for `-`, and finds its format, header and name columns. */
export async function openTable(file: string, options: InputOptions, reporter: Reporter): Promise<Table> {
  const [start, chunks] = await peek(openBytes(file), (head) => totalLength(head) >= 4);
  if (WORKBOOK.test(Buffer.concat(start).toString('hex', 0, 4)))
    return openWorkbook(chunks, options, reporter);
  if (options.format === 'xlsx') throw new Error('This is not a workbook. Leave out --format.');
  return openText(chunks, extname(file).toLowerCase(), options, reporter);
}
