import { isAscii, isUtf8 } from 'node:buffer';
import { chooseCodePage } from './code-page.ts';
import { peek } from './table.ts';

/** How much is read past the first byte that is not ASCII before the encoding is chosen. */
const LOOKAHEAD_BYTES = 256 * 1024;

export const totalLength = (chunks: { length: number }[]): number =>
  chunks.reduce((sum, { length }) => sum + length, 0);

function countLines(text: string): number {
  let count = 0;
  const end = text.includes('\n') ? '\n' : '\r';
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}

function fromFirstBytes(start: Buffer): string | undefined {
  const mark = start.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') throw new Error('The file is UTF-32. Save it as UTF-8.');
  if (mark.startsWith('efbbbf')) return 'utf-8';
  if (mark.startsWith('fffe') || /^..00..00$/.test(mark)) return 'utf-16le';
  return mark.startsWith('feff') || /^00..00..$/.test(mark) ? 'utf-16be' : undefined;
}

function fromSample(sample: Buffer, line: number): string {
  const whole =
    sample.length < LOOKAHEAD_BYTES
      ? sample
      : sample.subarray(0, sample.findLastIndex((byte) => byte < 0x80) + 1);
  // UTF-8 with a stray byte in it is still UTF-8, and decoding will name that byte's line.
  const text = whole.toString();
  const isMostlyUtf8 =
    (text.match(/[\xa0-\u017f\u2010-\u201f]/g)?.length ?? 0) >= (text.match(/\ufffd/g)?.length ?? 0);
  return isUtf8(whole) || isMostlyUtf8 ? 'utf-8' : chooseCodePage(sample, line);
}

async function* decodeAs(
  chunks: AsyncIterable<Buffer>,
  encoding: string,
  firstLine: number,
): AsyncGenerator<string> {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Error(
      `"${encoding}" is not an encoding. Try --encoding utf-8, utf-16le, windows-1252 or macintosh.`,
    );
  }
  let line = firstLine;
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      const lenient = new TextDecoder(encoding).decode(chunk);
      line += countLines(lenient.slice(0, Math.max(0, lenient.indexOf('\ufffd', 3))));
      throw new Error(
        `Line ${line} is not valid ${decoder.encoding}: the file may mix encodings. Mend that line, or name the encoding with --encoding.`,
      );
    }
  };
  for await (const chunk of chunks) {
    const text = decode(chunk);
    line += countLines(text);
    yield text;
  }
  yield decode();
}

/** Bytes to text, as a stream. ASCII reads the same in every candidate, so the choice waits for a byte that is not. */
export async function* decode(source: AsyncIterable<Buffer>, chosen?: string): AsyncGenerator<string> {
  const [start, chunks] = await peek(source, (head) => totalLength(head) >= 4);
  const known =
    fromFirstBytes(Buffer.concat(start)) ??
    chosen?.replace(/^mac-?roman$/i, 'macintosh').replace(/^cp(?=12)/i, 'windows-');
  if (known) return yield* decodeAs(chunks, known, 1);

  const iterator = chunks[Symbol.asyncIterator]();
  let line = 1;
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    if (isAscii(next.value)) {
      const text = next.value.toString('latin1');
      line += countLines(text);
      yield text;
      continue;
    }
    const first = next.value;
    const rest = async function* (): AsyncGenerator<Buffer> {
      yield first;
      yield* { [Symbol.asyncIterator]: () => iterator };
    };
    const [sample, all] = await peek(rest(), (head) => totalLength(head) >= LOOKAHEAD_BYTES);
    return yield* decodeAs(all, fromSample(Buffer.concat(sample), line), line);
  }
}
