import fs from 'node:fs';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { replaceFile } from '@litesets/files';
import type { WriteOptions } from '@litesets/tables';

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

export async function writeOutput(
  { output, json, bom }: OutputOptions,
  piecesIn: (format: WriteOptions) => AsyncIterable<string | Uint8Array>,
): Promise<void> {
  const extension = extname(output ?? '').toLowerCase();
  const withBom = bom !== false && (output !== undefined || !process.stdout.isTTY);
  const pieces = piecesIn({ extension, json, bom: withBom });
  if (output) return replaceFile(output, (path) => pipeline(pieces, fs.createWriteStream(path)));
  await pipeline(pieces, process.stdout, { end: false });
}
