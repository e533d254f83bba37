import { InputError } from '../faults.ts';
import { signature } from '../streams.ts';
import { type Choice, chooseCodePage } from './code-page.ts';

export interface EncodingHints {
  /** The user's choice. */
  encoding?: string;
  /** What a header or the markup claims, which the bytes may overrule. */
  declared?: string;
  /** The sentence that tells the user how to name an encoding. */
  mend?: string;
}

export const DEFAULT_MEND =
  'Name the right one with --encoding, such as utf-8, utf-16le, windows-1252, macintosh or windows-1250.';

export const binaryError = (): Error =>
  new InputError(
    'This is not a text file: it is binary, or has a zero byte in it. Unpack it if it is packed, or name its encoding if that is UTF-16.',
    { code: 'binary-file' },
  );

export function strictDecoder(label: string, mend: string): TextDecoder {
  try {
    return new TextDecoder(label.replace(/^mac-?roman$/i, 'macintosh').replace(/^cp(?=12)/i, 'windows-'), {
      fatal: true,
    });
  } catch {
    throw new InputError(`"${label}" is not a known encoding. ${mend}`, {
      code: 'unknown-encoding',
      option: 'encoding',
      encoding: label,
    });
  }
}

const lenientUtf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** The text, if every byte is ASCII. */
export function asAscii(bytes: Uint8Array): string | undefined {
  const text = lenientUtf8.decode(bytes);
  return text.length === bytes.length && !text.includes('\ufffd') ? text : undefined;
}

/** A byte-order mark outranks the user's choice, since reading past one can only give nonsense. */
export function fromFirstBytes(start: Uint8Array, chosen: string | undefined): string | undefined {
  const mark = signature(start);
  if (mark === 'fffe0000' || mark === '0000feff')
    throw new InputError('The file is UTF-32. Save it as UTF-8.', { code: 'utf-32' });
  if (mark.startsWith('efbbbf')) return 'utf-8';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  if (/^utf-?16/i.test(chosen ?? '')) return chosen;
  if (/^..00..00$/.test(mark)) return 'utf-16le';
  return /^00..00..$/.test(mark) ? 'utf-16be' : chosen;
}

function count(text: string, pattern: RegExp): number {
  let found = 0;
  while (pattern.test(text)) found++;
  return found;
}

/** For bytes with no mark and no choice of the user's. They start on `firstLine`, and end with a whole character. */
export function fromContent(bytes: Uint8Array, firstLine: number, hints: EncodingHints): Choice {
  const { declared, mend = DEFAULT_MEND } = hints;
  if (declared && /^utf-?(?:8|16)/i.test(declared)) return { encoding: declared };
  if (bytes.includes(0)) throw binaryError();
  const text = lenientUtf8.decode(bytes);
  const invalid = count(text, /\ufffd/g);
  if (declared)
    return invalid === 0 && text.length < bytes.length
      ? { encoding: 'utf-8', warning: `declared as ${declared}, but the bytes are UTF-8` }
      : { encoding: declared };
  // UTF-8 with a stray byte in it is still UTF-8, and decoding will name that byte's line.
  const isUtf8 = invalid === 0 || count(text, /[\xa0-\u017f\u2010-\u201f]/g) >= invalid || isValidUtf8(bytes);
  return isUtf8 ? { encoding: 'utf-8' } : chooseCodePage(bytes, firstLine, mend);
}

/** A file may hold U+FFFD itself, from damage done earlier. */
function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
