import { isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { MAX_PAGE_BYTES, tooLarge } from '../limits.ts';

export interface Member {
  name: string;
  /** Unpacked. */
  size: number;
  read(): Promise<Buffer>;
}

const damaged = (error: unknown): Error =>
  new Error(`The zip file is damaged or cut short (${(error as Error).message}).`);

const DEFLATE = 8;
const OTHER_COMPRESSIONS: Record<number, string> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'xz',
  98: 'PPMd',
};
const END_RECORD = { signature: Buffer.from('504b0506', 'hex'), length: 22, commentLengthAt: 20 };

/** Some servers add bytes after a zip's end, which other tools pass over. */
function withoutTrailingBytes(bytes: Buffer): Buffer {
  const start = bytes.lastIndexOf(END_RECORD.signature, -END_RECORD.length);
  if (start < 0) return bytes;
  return bytes.subarray(
    0,
    start + END_RECORD.length + bytes.readUInt16LE(start + END_RECORD.commentLengthAt),
  );
}

/** Many tools write UTF-8 names without the flag that says so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  return isUtf8(fileNameRaw)
    ? fileNameRaw.toString().replaceAll('\\', '/')
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

async function readEntry(zip: ZipFile, entry: Entry, name: string): Promise<Buffer> {
  const mend = 'Unpack the archive with another tool, and import the file with --from.';
  const method = entry.compressionMethod;
  if (entry.isEncrypted()) throw new Error(`${name} has a password. ${mend}`);
  if (method !== 0 && method !== DEFLATE)
    throw new Error(
      `${name} is compressed with ${OTHER_COMPRESSIONS[method] ?? `method ${method}`}, which litesets cannot unpack. ${mend}`,
    );
  // yauzl stops an entry that grows past the size that it claims.
  if (entry.uncompressedSize > MAX_PAGE_BYTES) throw tooLarge(`${name}, unpacked,`);
  try {
    const chunks: Buffer[] = [];
    await new Promise((done, fail) =>
      zip.openReadStream(entry, (error, stream) =>
        error
          ? fail(error)
          : stream
              .on('data', (chunk) => chunks.push(chunk))
              .on('end', done)
              .on('error', fail),
      ),
    );
    const bytes = Buffer.concat(chunks);
    if (crc32(bytes) !== entry.crc32) throw new Error(`the checksum of ${name} differs`);
    return bytes;
  } catch (error) {
    throw damaged(error);
  }
}

/** The files of a zip. Nothing is unpacked to disk. */
export async function zipMembers(bytes: Buffer): Promise<Member[]> {
  const members: Member[] = [];
  try {
    // When yauzl decodes the names, it refuses a whole archive for one absolute path, such as `/`.
    const options = { lazyEntries: false, decodeStrings: false };
    const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(
      withoutTrailingBytes(bytes),
      options,
    );
    zip.on('entry', (entry: Entry) => {
      const name = nameOf(entry);
      if (!name.endsWith('/'))
        members.push({ name, size: entry.uncompressedSize, read: () => readEntry(zip, entry, name) });
    });
    await once(zip, 'end');
  } catch (error) {
    throw damaged(error);
  }
  return members;
}
