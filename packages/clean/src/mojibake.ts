/** What windows-1252 shows for the bytes 0x80 to 0x9F. */
const HIGH_BYTES = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const TAIL = `[\\x80-\\xbf${HIGH_BYTES}]`;
const MISREAD_RUN = new RegExp(
  `(?:[\\xc2-\\xdf]${TAIL}|[\\xe0-\\xef]${TAIL}{2}|[\\xf0-\\xf4]${TAIL}{3})+`,
  'g',
);

// Honest text can look like one misread character (Ó’ is the UTF-8 of a Cyrillic letter), so a lone
// one is believed only when it gives a Latin letter, an accent or punctuation.
const LIKELY_ALONE =
  /^(?:[\x80-\u017f\u01a0-\u01b0\u0218-\u021b\u02b9-\u02dc\u1e00-\u1eff\u2000-\u2122\ufeff]|[\u0300-\u0328])$/;

function toPercentEscape(character: string): string {
  const high = HIGH_BYTES.indexOf(character);
  return `%${(high < 0 ? character.charCodeAt(0) : 0x80 + high).toString(16)}`;
}

function decodeRun(run: string): string {
  try {
    const decoded = decodeURIComponent(Array.from(run, toPercentEscape).join(''));
    return decoded.length > 1 || LIKELY_ALONE.test(decoded) ? decoded : run;
  } catch {
    return run;
  }
}

/** Undoes one round of UTF-8 read as windows-1252 or Latin-1, and windows-1252 quotes read as Latin-1. */
export function decodeMojibake(text: string): string {
  const decoded = text.replace(MISREAD_RUN, decodeRun);
  return decoded === text
    ? text.replace(/[\x91-\x94]/g, (byte) => HIGH_BYTES.charAt(byte.charCodeAt(0) - 0x80))
    : decoded;
}
