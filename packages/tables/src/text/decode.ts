import { InputError } from '../faults.ts';
import { type Chunks, concatBytes, peek, totalLength } from '../streams.ts';
import type { Choice } from './code-page.ts';
import {
  asAscii,
  binaryError,
  DEFAULT_MEND,
  type EncodingHints,
  fromContent,
  fromFirstBytes,
  strictDecoder,
} from './encoding.ts';
import { countLineEnds } from './lines.ts';

/** How much of a stream is read past the first byte that is not ASCII before the encoding is chosen. */
const LOOKAHEAD_BYTES = 256 * 1024;

export interface DecodedText extends Choice {
  text: string;
}

/** Decodes chunk after chunk, and names the line of a byte that does not fit. */
class ChunkDecoder {
  readonly #decoder: TextDecoder;
  readonly #mend: string;
  #line: number;

  constructor(label: string, firstLine: number, mend = DEFAULT_MEND) {
    this.#decoder = strictDecoder(label, mend);
    this.#mend = mend;
    this.#line = firstLine;
  }

  get encoding(): string {
    return this.#decoder.encoding;
  }

  /** Without `chunk`, the input has ended. */
  decode(chunk?: Uint8Array): string {
    let text: string;
    try {
      // Streaming also avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
      text = this.#decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      const lenient = new TextDecoder(this.encoding).decode(chunk);
      if (lenient.includes('\0')) throw binaryError();
      const line = this.#line + countLineEnds(lenient.slice(0, Math.max(0, lenient.indexOf('\ufffd', 3))));
      throw new InputError(
        `Line ${line} is not valid ${this.encoding}. The file may mix encodings: if so, mend that line. ${this.#mend}`,
        { code: 'invalid-text', option: 'encoding', line, encoding: this.encoding },
      );
    }
    if (text.includes('\0')) throw binaryError();
    this.#line += countLineEnds(text);
    return text;
  }
}

/** Decodes by a byte-order mark, the given encoding, the declared one, or else the bytes. */
export function decodeText(bytes: Uint8Array, hints: EncodingHints = {}): DecodedText {
  const known = fromFirstBytes(bytes, hints.encoding);
  const choice = known ? { encoding: known } : fromContent(bytes, 1, hints);
  const decoder = new ChunkDecoder(choice.encoding, 1, hints.mend);
  return { ...choice, text: decoder.decode(bytes) + decoder.decode(), encoding: decoder.encoding };
}

async function* decodeAll(chunks: Chunks<Uint8Array>, decoder: ChunkDecoder): AsyncGenerator<string> {
  for await (const chunk of chunks) yield decoder.decode(chunk);
  yield decoder.decode();
}

function wholeCharacters(sample: Uint8Array): Uint8Array {
  return sample.length < LOOKAHEAD_BYTES
    ? sample
    : sample.subarray(0, sample.findLastIndex((byte) => byte < 0x80) + 1);
}

/** `decodeText` for a stream. ASCII reads the same in every candidate, so the choice waits for a byte that is not. */
export async function* decodeStream(
  source: Chunks<Uint8Array>,
  chosen: string | undefined,
  warn: (warning: string, encoding: string) => void,
): AsyncGenerator<string> {
  const [start, chunks] = await peek(source, (head) => totalLength(head) >= 4);
  const known = fromFirstBytes(concatBytes(start), chosen);
  if (known) return yield* decodeAll(chunks, new ChunkDecoder(known, 1));

  let line = 1;
  for await (const chunk of chunks) {
    const text = asAscii(chunk);
    if (text === undefined) {
      const [more, rest] = await peek(chunks, (head) => chunk.length + totalLength(head) >= LOOKAHEAD_BYTES);
      const { encoding, warning } = fromContent(wholeCharacters(concatBytes([chunk, ...more])), line, {});
      if (warning) warn(warning, encoding);
      const decoder = new ChunkDecoder(encoding, line);
      yield decoder.decode(chunk);
      return yield* decodeAll(rest, decoder);
    }
    if (text.includes('\0')) throw binaryError();
    line += countLineEnds(text);
    yield text;
  }
}
