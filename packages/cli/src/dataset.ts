import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Statement } from '@litesets/read';
import { downloadDataset } from '@litesets/read/download';
import { CHECKSUMS_FILE, describeDataset, verifyFile } from '@litesets/read/verify';
import { csvLine } from '@litesets/tables';
import type { Library } from './library.ts';

const plain = (value: unknown): unknown =>
  value instanceof Uint8Array
    ? Buffer.from(value).toString('base64')
    : typeof value === 'bigint'
      ? String(value)
      : value;

function* sqlLines(statement: Statement, parameters: string[], json?: boolean): Generator<string> {
  const line = (cells: string[]): string => `${csvLine(cells, ',')}\n`;
  const text = (value: unknown): string =>
    typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
  const columns = statement.columns().map(({ name }) => name);
  if (!json) yield line(columns);
  // Objects cannot hold two columns of one name, which a join often has.
  const rows =
    new Set(columns).size < columns.length && !json
      ? statement.arrays(parameters)
      : statement.iterate(parameters);
  for (const row of rows) {
    if (json)
      yield `${JSON.stringify(Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plain(value)])))}\n`;
    else yield line((Array.isArray(row) ? row : columns.map((name) => row[name])).map(plain).map(text));
  }
}

export async function sqlCommand(
  library: Library,
  query: string,
  parameters: string[],
  options: { json?: boolean },
): Promise<void> {
  const dataset = library.openDataset();
  try {
    await pipeline(sqlLines(dataset.prepare(query), parameters, options.json), process.stdout, {
      end: false,
    });
  } finally {
    dataset.close();
  }
}

export function verifyCommand(library: Library, file: string | undefined, options: { json?: boolean }): void {
  const path = resolve(file ?? library.datasetPath);
  const { checksummed, ...info } = verifyFile(path, library.newestFormat);
  if (options.json) console.log(JSON.stringify({ ...info, checksummed }));
  else
    console.log(
      `${path} is intact${checksummed ? ` and matches ${CHECKSUMS_FILE}` : ''}: ${describeDataset(info)}`,
    );
}

export interface DownloadFlags {
  from: string;
  to?: string;
  sha256?: string;
  maxBytes: number;
  timeout: number;
  json?: boolean;
}

export async function downloadCommand(
  { datasetName: name, newestFormat }: Library,
  flags: DownloadFlags,
): Promise<void> {
  const isFolder =
    flags.to === undefined ||
    /[\\/]$/.test(flags.to) ||
    statSync(flags.to, { throwIfNoEntry: false })?.isDirectory();
  const to = resolve(flags.to ?? '.', isFolder ? `${name}.sqlite` : '');
  const info = await downloadDataset({
    ...flags,
    to,
    name,
    newestFormat,
    timeoutMs: Math.ceil(flags.timeout * 1000),
  });
  if (flags.json) console.log(JSON.stringify(info));
  else console.log(`Saved ${describeDataset(info)}.\nTo use it, set IRISH_SURNAMES_DATASET to ${to}`);
}
