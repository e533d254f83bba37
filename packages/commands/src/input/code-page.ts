const CANDIDATES = ['windows-1252', 'macintosh'];

const SEGMENT = '(?:(?:Ma?c|[ht])?\\p{Lu}+|\\p{Lu}?\\p{Ll}+|(?:\\p{Lu}\\p{Ll}{1,3}|[ht])\\p{Lu}\\p{Ll}+)';
const WORD = new RegExp(`^[‘“«¿¡]?${SEGMENT}(?:[’‘´–]${SEGMENT}?)?[”»…®™]?$`, 'u');
const SIGN = /^[€£¥°§©–—•½×’]$|^[A-Za-z]{0,2}[ºª°²]$/;
/** Letters that one code page shows where the other has a common letter or quote. */
const RARE = /[ÕŽŠŸÌÒÎÛÙËÏÔÈžšœŒÞÐƒªºµ]/;

function decodeWith(bytes: Uint8Array, encoding: string): string {
  // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function oddness(word: string): number {
  if (SIGN.test(word)) return 0;
  return word.length > 40 || /[^\0-\x7f]{4}/.test(word) || !WORD.test(word) ? 1 : RARE.test(word) ? 0.25 : 0;
}

/** Tells windows-1252 from Mac Roman by which of them gives words, and stops if that is not clear. */
export function chooseCodePage(sample: Buffer, firstLine: number): string {
  const text = sample.toString('latin1');
  const words = (text.match(/[A-Za-z\x80-\xff]+/g) ?? [])
    .filter((word) => /[\x80-\xff]/.test(word))
    .slice(0, 2000);
  const [best, other] = CANDIDATES.map((encoding) => {
    const readings = decodeWith(Buffer.from(words.join('\n'), 'latin1'), encoding).split('\n');
    return { encoding, readings, score: readings.reduce((sum, word) => sum + oddness(word), 0) };
  }).sort((a, b) => a.score - b.score) as [Reading, Reading];
  const isSame = best.readings.join() === other.readings.join();
  if ((isSame || best.score < other.score) && best.score <= words.length / 3 && !/Ã[\xa0-\xbf]/.test(text))
    return best.encoding;
  const line = firstLine + (text.slice(0, text.search(/[\x80-\xff]/)).match(/\r\n?|\n/g)?.length ?? 0);
  throw new Error(
    `The file is not UTF-8, and its encoding is unclear: line ${line} has "${best.readings[0]}" in ${best.encoding} and "${other.readings[0]}" in ${other.encoding}. ` +
      'Name it with --encoding, such as --encoding windows-1252, macintosh or windows-1250.',
  );
}

interface Reading {
  encoding: string;
  readings: string[];
  score: number;
}
