import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { tooLarge } from '../limits.ts';

type Decompress = (bytes: Buffer, options: { maxOutputLength: number }) => Buffer;

const DECOMPRESSORS = new Map<string, Decompress>([
  ['gzip', gunzipSync],
  ['x-gzip', gunzipSync],
  ['br', brotliDecompressSync],
  // Some servers leave out the zlib wrapper that "deflate" calls for.
  [
    'deflate',
    (bytes, options) => ((bytes[0] ?? 0) % 16 === 8 ? inflateSync : inflateRawSync)(bytes, options),
  ],
]);

const UNREADABLE = /^(?:zstd|(?:x-)?compress|dc[bz])$/;

/** The compressions that a Content-Encoding names. Like curl, it passes over `none`, `UTF-8`, `aws-chunked` and the like. */
export const compressionsIn = (contentEncoding = ''): string[] =>
  (contentEncoding.toLowerCase().match(/[\w-]+/g) ?? []).filter(
    (coding) => DECOMPRESSORS.has(coding) || UNREADABLE.test(coding),
  );

export function decompress(body: Buffer, contentEncoding: string, maxBytes: number): Buffer {
  return compressionsIn(contentEncoding).reduceRight((bytes, coding) => {
    const unpack = DECOMPRESSORS.get(coding);
    if (!unpack)
      throw new Error(
        `The server used the compression "${coding}", which litesets cannot unpack. Import an unpacked copy with --from.`,
      );
    try {
      return unpack(bytes, { maxOutputLength: maxBytes });
    } catch (error) {
      if (error instanceof RangeError) throw tooLarge('The unpacked body', maxBytes);
      throw new Error(`The ${coding} body is damaged or cut short.`, { cause: error });
    }
  }, body);
}
