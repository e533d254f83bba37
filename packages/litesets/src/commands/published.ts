import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { downloadDataset } from '@litesets/read/download';
import { CHECKSUMS_FILE, describeDataset, verifyFile } from '@litesets/read/verify';

export interface DownloadFlags {
  to?: string;
  sha256?: string;
  maxBytes?: number;
  timeout?: number;
}

export async function downloadCommand(from: string, { to = './', ...flags }: DownloadFlags): Promise<void> {
  const file = URL.canParse(from) ? basename(new URL(from).pathname) : '';
  if (!file.endsWith('.sqlite'))
    throw new Error(`"${from}" is not the address of a dataset's file. Give a URL that ends in NAME.sqlite.`);
  const isFolder = /[\\/]$/.test(to) || statSync(to, { throwIfNoEntry: false })?.isDirectory();
  const info = await downloadDataset({
    ...flags,
    from,
    to: resolve(to, isFolder ? file : ''),
    timeoutMs: flags.timeout && Math.ceil(flags.timeout * 1000),
  });
  console.log(`Saved ${info.path}: ${describeDataset(info)}`);
}

export function verifyFileCommand(file: string): void {
  const info = verifyFile(resolve(file));
  console.log(
    `${file} is intact${info.checksummed ? ` and matches ${CHECKSUMS_FILE}` : ''}: ${describeDataset(info)}`,
  );
}
