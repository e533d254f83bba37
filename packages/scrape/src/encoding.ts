import { type DecodedText, decodeText } from '@litesets/tables';
import { ResultType, Sniffer } from 'encoding-sniffer/sniffer';

const MEND = 'Name the right one with `encoding` in the source, or with --encoding.';
/** Browsers look at 1024 bytes, and then parse again if a later element declares an encoding. */
const PRESCAN_BYTES = 4096;

export const startsAsMarkup = (bytes: Buffer): boolean =>
  /^(?:ï»¿)?\s*<[!?a-z]/i.test(bytes.toString('latin1', 0, 1024));

/** The WHATWG prescan, which also reads an XML declaration. */
function prescan(bytes: Buffer): string | undefined {
  const sniffer = new Sniffer({ maxBytes: PRESCAN_BYTES });
  sniffer.write(bytes);
  return sniffer.resultType === ResultType.DEFAULT ? undefined : sniffer.encoding;
}

/** Reads a stored page, whose encoding was settled when it was captured. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Adds what the Content-Type header or the markup declares to the table reader's own detection. */
export function decodePage(
  bytes: Buffer,
  hints: { contentType?: string; encoding?: string; isMarkup?: boolean } = {},
): DecodedText {
  const { contentType = '', encoding, isMarkup = startsAsMarkup(bytes) } = hints;
  const inHeader = /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1];
  const declared = inHeader ?? (isMarkup ? prescan(bytes) : undefined);
  // Browsers pass over a stray NUL, which in any other file is the sign of a binary one.
  const hasStrayNul = isMarkup && startsAsMarkup(bytes) && bytes.includes(0);
  const decoded = decodeText(hasStrayNul ? bytes.filter(Boolean) : bytes, { encoding, declared, mend: MEND });
  return hasStrayNul ? { ...decoded, text: decodeAs(bytes, decoded.encoding) } : decoded;
}
