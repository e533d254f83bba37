import fs from 'node:fs';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { replaceFile } from '@litesets/files';
import type { Batches, Table } from '../input/table.ts';
import {
  type Additions,
  csvFormat,
  jsonFormat,
  linesFormat,
  type Result,
  type TextFormat,
} from './formats.ts';

export interface OutputOptions {
  output?: string;
  force?: boolean;
  json?: boolean;
  bom?: boolean;
}

/** Runs before any reading, so that a refusal costs nothing. */
export function checkDestination(input: string, { output, force }: OutputOptions): void {
  const source = input === '-' ? fs.fstatSync(0) : fs.statSync(input, { throwIfNoEntry: false });
  const target = output ? fs.statSync(output, { throwIfNoEntry: false }) : fs.fstatSync(1);
  const isInput = source?.isFile() && source.ino === target?.ino && source.dev === target.dev;
  if (isInput && !output)
    throw new Error('The output is redirected into the input file. Use --output with another name.');
  if (output && target && !force)
    throw new Error(
      `${output} ${isInput ? 'is the input' : 'exists'}. Choose another name, or add --force to overwrite it.`,
    );
}

function chooseFormat(
  table: Table,
  additions: Additions,
  options: OutputOptions,
  extension: string,
): TextFormat {
  if (options.json || table.format === 'jsonl' || /^\.(?:jsonl?|ndjson)$/.test(extension))
    return jsonFormat(table, additions);
  if (table.format === 'lines' && additions.columns.length === 0 && !/^\.[ct]sv$/.test(extension))
    return linesFormat;
  const delimiter =
    extension === '.tsv' ? '\t' : extension === '.csv' && table.delimiter === '\t' ? ',' : table.delimiter;
  return csvFormat(
    table,
    additions,
    delimiter,
    options.bom !== false && (options.output !== undefined || !process.stdout.isTTY),
  );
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

/** Writes in the input's format, unless --json or the output's extension asks for another. */
export async function writeTable(
  table: Table,
  additions: Additions,
  results: Batches<Result>,
  options: OutputOptions,
): Promise<void> {
  const { output } = options;
  const extension = extname(output ?? '').toLowerCase();
  if ((table.format === 'jsonl' || options.json) && /^\.(?:[ct]sv|xlsx)$/.test(extension)) {
    throw new Error(`JSON Lines cannot be written to a ${extension} file. Name a .jsonl file.`);
  }
  if (output && extension === '.xlsx') {
    const bytes = await (await import('./workbook.ts')).toWorkbook(table, additions, results);
    return replaceFile(output, (path) => fs.writeFileSync(path, bytes));
  }
  const text = toText(chooseFormat(table, additions, options, extension), results);
  if (output) return replaceFile(output, (path) => pipeline(text, fs.createWriteStream(path)));
  await pipeline(text, process.stdout, { end: false });
}
