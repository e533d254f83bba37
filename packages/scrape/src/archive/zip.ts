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

async function readEntry(zip: ZipFile, entry: Entry): Promise<Buffer> {
  if (entry.isEncrypted())
    throw new Error(`${entry.fileName} has a password. Unpack it, and import it with --from.`);
  // yauzl stops an entry that grows past the size that it claims.
  if (entry.uncompressedSize > MAX_PAGE_BYTES) throw tooLarge(`${entry.fileName}, unpacked,`);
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
    if (crc32(bytes) !== entry.crc32) throw new Error(`the checksum of ${entry.fileName} differs`);
    return bytes;
  } catch (error) {
    throw damaged(error);
  }
}

/** The files of a zip. Nothing is unpacked to disk. */
export async function zipMembers(bytes: Buffer): Promise<Member[]> {
  const members: Member[] = [];
  try {
    const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, { lazyEntries: false });
    zip.on('entry', (entry: Entry) => {
      // Many tools write UTF-8 names without the flag that says so.
      const name = isUtf8(entry.fileNameRaw)
        ? entry.fileNameRaw.toString().replaceAll('\\', '/')
        : entry.fileName;
      if (!name.endsWith('/'))
        members.push({ name, size: entry.uncompressedSize, read: () => readEntry(zip, entry) });
    });
    await once(zip, 'end');
  } catch (error) {
    throw damaged(error);
  }
  return members;
}
