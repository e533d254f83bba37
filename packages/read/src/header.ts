import { DatasetError, damaged, REPLACE_IT } from './errors.ts';
import { hasNodeModules } from './runtime.ts';

const HEADER_BYTES = 100;

function readHeader(path: string): { header: Buffer; size: number } {
  if (!hasNodeModules()) {
    throw new DatasetError(
      'DATASET_NO_DRIVER',
      'This runtime cannot open a SQLite file. Run the query on Node 20.16 or later, Bun or Deno.',
    );
  }
  // Importing node:fs from ESM loads its streams and promises too, which would slow every first answer.
  const fs = process.getBuiltinModule('node:fs');
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(path, 'r');
    const header = Buffer.alloc(HEADER_BYTES);
    fs.readSync(descriptor, header, 0, HEADER_BYTES, 0);
    return { header, size: fs.fstatSync(descriptor).size };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const problem = code === 'ENOENT' ? 'is missing' : `cannot be read (${code})`;
    throw new DatasetError(
      'DATASET_MISSING',
      `The dataset ${path} ${problem}. Check the path. ${REPLACE_IT}`,
      error,
    );
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** Refuses a file that is missing, not SQLite, cut short, or in a newer format than the caller reads. */
export function checkHeader(path: string, newestFormat: number): void {
  const { header, size } = readHeader(path);
  if (header.toString('latin1', 0, 16) !== 'SQLite format 3\0')
    throw damaged(path, 'it is not a SQLite file');
  const pageSize = header.readUInt16BE(16);
  const expectedSize = (pageSize === 1 ? 65536 : pageSize) * header.readUInt32BE(28);
  if (size < Math.max(expectedSize, 512)) throw damaged(path, `it is cut short, at ${size} bytes`);
  const format = header.readInt32BE(60);
  if (format > newestFormat) {
    throw new DatasetError(
      'DATASET_TOO_NEW',
      `The dataset ${path} is too new: it has format version ${format}, and this release reads up to ${newestFormat}. Upgrade the package.`,
    );
  }
}
