import { foldApostrophes } from './apostrophes.ts';
import { decodeEscapes } from './escapes.ts';
import { decodeMojibake } from './mojibake.ts';

// Most text is clean, and this one test spares it every rule below. The letters left out of the
// Latin ranges (Œ, Š, Ÿ, Ž) are the ones that can continue a misread UTF-8 sequence.
const MAY_NEED_REPAIR =
  /[^A-Za-z0-9 .,'\xc0-\u0151\u0154-\u015f\u0162-\u0177\u0179-\u017c\u0400-\u045f-]|[ '][ ']|^[ ']| $/;

const SPACES = /[\s\x85]+/g;
const HYPHENS = /[\u2010-\u2013\u2212]/g;
// The two joiners are part of the spelling in Persian and the Indic scripts, so there they stay.
const INVISIBLE =
  /(?![\t-\r\x85]|\u200c|\u200d|\u180e)[\p{Cc}\p{Cf}]|\u034f|(?<![^\p{sc=Latin}\p{sc=Cyrillic}\p{P}\p{Z}\p{C}\u02bc])(?:\u200c|\u200d|\u180e)/gu;
// NFC would replace these ideographs, which people keep in their names on purpose.
const COMPOSABLE = /[^\uf900-\ufaff\u{2f800}-\u{2fa1f}]+/gu;
const PASSPORT_LINE = /^[A-Z]+<[A-Z<]*$/;

/** Words of ordinary letters, with no quotes, brackets or damage. */
export const isPlainText = (text: string): boolean => !MAY_NEED_REPAIR.test(text);

function decode(text: string): string {
  const unescaped = decodeEscapes(text);
  return unescaped === text ? decodeMojibake(text) : unescaped;
}

function tidy(text: string): string {
  const spaced = text
    .replace(INVISIBLE, '')
    .replace(SPACES, ' ')
    .trim()
    .replace(HYPHENS, '-')
    .replace(COMPOSABLE, (run) => run.normalize('NFC'));
  if (PASSPORT_LINE.test(spaced)) return spaced.split(/<<+/).filter(Boolean).join(', ').replaceAll('<', ' ');
  return foldApostrophes(spaced);
}

/**
 * The one normaliser, for build and query alike. It undoes what software did to the text and keeps
 * the writer's case and accents. Idempotent, because it runs until nothing changes.
 */
export function repairText(text: string): string {
  if (isPlainText(text)) return text;
  // The curly apostrophe is by far the commonest damage, and mostly needs no other rule.
  let current = text.replace(/(?<=[A-Za-z])’/g, "'");
  while (!isPlainText(current)) {
    // Tidying removes characters that misread UTF-8 is made of, so all decoding comes first.
    const decoded = decode(current);
    const next = decoded === current ? tidy(current) : decoded;
    if (next === current) break;
    current = next;
  }
  return current;
}
