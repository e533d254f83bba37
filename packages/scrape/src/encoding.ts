import { isAscii, isUtf8 } from 'node:buffer';

export interface DecodedText {
  text: string;
  encoding: string;
  /** Set when the encoding was inferred, or a declaration overruled. */
  warning?: string;
}

const MEND = 'Name the right one with `encoding` in the source, or with --encoding.';

function fromByteOrderMark(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  return start.startsWith('feff') ? 'utf-16be' : undefined;
}

function fromDeclaration(bytes: Buffer, contentType: string): string | undefined {
  const header = /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1];
  const start = bytes.toString('latin1', 0, 4096).replace(/<!--[^>]{0,1000}-->/g, '');
  const inside = /<(?:meta[^>]{0,200}charset|\?xml[^>]{0,200}encoding)\s*=\s*["']?([\w:.-]+)/i.exec(
    start,
  )?.[1];
  // A declaration that was readable as ASCII cannot be in UTF-16.
  return header ?? inside?.replace(/^utf-16.*/i, 'utf-8');
}

function decodeAs(bytes: Buffer, label: string): DecodedText {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw new Error(`"${label}" is not a known encoding. ${MEND}`);
  }
  try {
    // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
    return { text: decoder.decode(bytes, { stream: true }) + decoder.decode(), encoding: decoder.encoding };
  } catch {
    throw new Error(`The bytes are not valid ${decoder.encoding}. ${MEND}`);
  }
}

// Western text has accents here and there. Other code pages show as runs of them, or as signs inside words.
function looksWestern(text: string): boolean {
  return !/[\x80-\x9f\0]|[\xc0-\xff]{4}|[a-z][£¥¦§¨©¬¯±³µ¶¸¹¼½¾×÷‡ˆ‰‹˜›][a-z]|Ã[\xa0-\xbf]/.test(text);
}

/** Decodes by, in order: the given encoding, a byte-order mark, the header, the markup, the bytes. */
export function decodeText(
  bytes: Buffer,
  hints: { contentType?: string; encoding?: string } = {},
): DecodedText {
  const certain = hints.encoding ?? fromByteOrderMark(bytes);
  if (certain) return decodeAs(bytes, certain);

  const declared = fromDeclaration(bytes, hints.contentType ?? '');
  const hasUtf8Letters = !isAscii(bytes) && isUtf8(bytes);
  if (declared && hasUtf8Letters && !/^utf-?(8|16)/i.test(declared)) {
    return { ...decodeAs(bytes, 'utf-8'), warning: `declared as ${declared}, but the bytes are UTF-8` };
  }
  if (declared) return decodeAs(bytes, declared);
  if (isUtf8(bytes) && !bytes.includes(0)) return decodeAs(bytes, 'utf-8');

  const western = decodeAs(bytes, 'windows-1252');
  if (!looksWestern(western.text)) {
    throw new Error(`No encoding is declared, and the bytes are neither UTF-8 nor windows-1252. ${MEND}`);
  }
  return { ...western, warning: 'no encoding is declared and the bytes are not UTF-8; read as windows-1252' };
}
