import { InputError } from '../faults.ts';
import { countLineEnds } from './lines.ts';

export interface Choice {
  encoding: string;
  /** Set when the encoding was guessed, or a declaration overruled. */
  warning?: string;
}

const CANDIDATES = ['windows-1252', 'macintosh'];
/** It gives words wherever windows-1252 does, so only the user can tell the two apart. */
const CENTRAL_EUROPEAN = 'windows-1250';
const MAX_WORDS = 2000;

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

const isLetter = (byte = 0): boolean => byte >= 0x80 || /[a-z]/i.test(String.fromCharCode(byte));

/** The first words with a byte that is not ASCII, one a line. */
function accentedWords(bytes: Uint8Array): Uint8Array {
  const found: number[] = [];
  for (let at = 0, words = 0; at < bytes.length && words < MAX_WORDS; at++) {
    if ((bytes[at] as number) < 0x80) continue;
    while (isLetter(bytes[at - 1])) at--;
    if (words++ > 0) found.push(0x0a);
    while (isLetter(bytes[at])) found.push(bytes[at++] as number);
  }
  return Uint8Array.from(found);
}

interface Reading {
  encoding: string;
  words: string[];
  score: number;
}

function read(bytes: Uint8Array, encoding: string): Reading {
  const words = decodeWith(bytes, encoding).split('\n');
  return { encoding, words, score: words.reduce((sum, word) => sum + oddness(word), 0) };
}

function describeGuess({ encoding, words }: Reading, central: Reading): string {
  const differing = words.findIndex((word, index) => word !== central.words[index]);
  const rival = encoding === 'windows-1252' && differing >= 0;
  const example = rival
    ? `"${words[differing]}" where ${central.encoding} gives "${central.words[differing]}"`
    : `"${words[0]}"`;
  return `The file is not UTF-8, and is read as ${encoding}, which gives ${example}.`;
}

/** Tells windows-1252 from Mac Roman by which of them gives words, and stops if that is not clear. */
export function chooseCodePage(sample: Uint8Array, firstLine: number, mend: string): Choice {
  const bytes = accentedWords(sample);
  const [best, other] = CANDIDATES.map((encoding) => read(bytes, encoding)).sort(
    (a, b) => a.score - b.score,
  ) as [Reading, Reading];
  const isSame = best.words.join() === other.words.join();
  const hasUtf8 = bytes.some((byte, at) => byte === 0xc3 && ((bytes[at + 1] ?? 0) & 0xe0) === 0xa0);
  if ((isSame || best.score < other.score) && best.score <= best.words.length / 3 && !hasUtf8)
    return {
      encoding: best.encoding,
      warning: `${describeGuess(best, read(bytes, CENTRAL_EUROPEAN))} Is that wrong? ${mend}`,
    };
  const before = sample.subarray(
    0,
    sample.findIndex((byte) => byte >= 0x80),
  );
  const line = firstLine + countLineEnds(decodeWith(before, 'utf-8'));
  const readings = [best, other].map(({ encoding, words }) => ({
    encoding,
    word: words[0]?.slice(0, 40) ?? '',
  }));
  throw new InputError(
    `The file is not UTF-8, and its encoding is unclear: line ${line} has ${readings.map(({ word, encoding }) => `"${word}" in ${encoding}`).join(' and ')}. ${mend}`,
    { code: 'unclear-encoding', option: 'encoding', line, readings },
  );
}
