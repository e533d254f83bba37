import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { tooLarge } from '../limits.ts';

type Decompress = (bytes: Buffer, options: { maxOutputLength: number }) => Buffer;

const DECOMPRESSORS = new Map<string, Decompress>([
  ['identity', (bytes) => bytes],
  ['gzip', gunzipSync],
  ['x-gzip', gunzipSync],
  ['br', brotliDecompressSync],
  // Some servers leave out the zlib wrapper that "deflate" calls for.
  [
    'deflate',
    (bytes, options) => ((bytes[0] ?? 0) % 16 === 8 ? inflateSync : inflateRawSync)(bytes, options),
  ],
]);

export function decompress(body: Buffer, contentEncoding: string, maxBytes: number): Buffer {
  const codings = contentEncoding.toLowerCase().match(/[\w-]+/g) ?? [];
  return codings.reduceRight((bytes, coding) => {
    const unpack = DECOMPRESSORS.get(coding);
    if (!unpack) throw new Error(`The server used the unknown compression "${coding}".`);
    try {
      return unpack(bytes, { maxOutputLength: maxBytes });
    } catch (error) {
      if (error instanceof RangeError) throw tooLarge('The unpacked body', maxBytes);
      throw new Error(`The ${coding} body is damaged or cut short.`, { cause: error });
    }
  }, body);
}
