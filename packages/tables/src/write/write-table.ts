import { InputError } from '../faults.ts';
import type { Batches, Layout, LoadWorkbook, TableHost } from '../table.ts';
import {
  type Additions,
  csvFormat,
  jsonFormat,
  linesFormat,
  type Result,
  type TextFormat,
} from './formats.ts';
import { toWorkbook } from './to-workbook.ts';

/** Text under one of these names would not open, and with --force could take the place of a file that did. */
const NOT_WRITTEN = /^\.(?:ods|xls[mb]|vcf|ged)$/;

export interface WriteOptions {
  /** Of the file to be written, with its dot and in small letters. */
  extension?: string;
  json?: boolean;
  /** False leaves the byte-order mark out of CSV. */
  bom?: boolean;
  sheetName?: string;
}

/** The input's format, unless `json` or the extension asks for another. */
export function textFormat(table: Layout, additions: Additions, options: WriteOptions): TextFormat {
  const { extension = '' } = options;
  if (options.json || table.format === 'jsonl' || /^\.(?:jsonl?|ndjson)$/.test(extension))
    return jsonFormat(table, additions);
  if (table.format === 'lines' && additions.columns.length === 0 && !/^\.[ct]sv$/.test(extension))
    return linesFormat;
  const delimiter =
    extension === '.tsv' ? '\t' : extension === '.csv' && table.delimiter === '\t' ? ',' : table.delimiter;
  return csvFormat(table, additions, delimiter, options.bom !== false);
}

async function* toText(format: TextFormat, results: Batches<Result>): AsyncGenerator<string> {
  let text = format.head;
  for await (const batch of results) {
    for (const result of batch) text += format.line(result);
    if (text) yield text;
    text = '';
  }
  if (text) yield text;
}

/** The pieces of the output: text, to be saved as UTF-8, or the bytes of a workbook. */
export async function* writeTable(
  table: Layout,
  additions: Additions,
  results: Batches<Result>,
  options: WriteOptions,
  loadWorkbook: LoadWorkbook,
  note: TableHost['note'] = () => {},
): AsyncGenerator<string | Uint8Array> {
  const { extension = '', sheetName = 'Sheet1' } = options;
  if ((table.format === 'jsonl' || options.json) && /^\.(?:[ct]sv|xlsx)$/.test(extension))
    throw new InputError(`JSON Lines cannot be written to a ${extension} file. Name a .jsonl file.`, {
      code: 'cannot-write-format',
      extension,
    });
  if (NOT_WRITTEN.test(extension))
    throw new InputError(`A ${extension} file cannot be written. Name an .xlsx or a .csv file.`, {
      code: 'cannot-write-format',
      extension,
    });
  if (extension !== '.xlsx') return yield* toText(textFormat(table, additions, options), results);
  yield await toWorkbook(table, additions, results, sheetName, { loadWorkbook, note });
}
