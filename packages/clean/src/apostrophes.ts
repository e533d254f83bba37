const LATIN = '\\p{sc=Latin}';
const QUOTE = '["“”„‟″ʺ＂]';

const LOOK_ALIKE = /[`´\u02b9\u02bb-\u02be\u02c8\u02ca\u02cb\u02f4‘’‛′‵\ua78b\ua78c\uff07\uff40]/g;

// These are letters or signs of other scripts (U+05D9 is the Hebrew yod), so they fold only inside Latin text.
const FOREIGN_LOOK_ALIKE = new RegExp(
  `(?<=${LATIN} ?)(?:[\\u0374\\u0384\\u055a\\u055d\\u05d9\\u05f3\\u07f4\\u07f5\\u144a\\u16cc\\u1fbd\\u1fbf\\u1fef\\u1ffd\\u1ffe]|\\u{16f51}|\\u{16f52})(?= ?${LATIN})`,
  'gu',
);

// NFKC turns an acute accent typed as an apostrophe into a space and a combining accent.
const SPLIT_ACUTE = new RegExp(`(?<=${LATIN}) \\u0301(?= ?${LATIN})`, 'gu');

const DOUBLED = new RegExp(`(?<=${LATIN} ?)''+(?= ?${LATIN})`, 'gu');
const QUOTE_IN_WORD = new RegExp(`(?<=(?<!\\p{L})${LATIN})${QUOTE}+(?=${LATIN})`, 'gu');
const LONE_QUOTE = new RegExp(`(?<=${LATIN} ?)${QUOTE}(?= ?${LATIN})`, 'u');
const ANY_QUOTE = new RegExp(QUOTE, 'g');

// A one-letter word takes back an apostrophe that drifted from it, unless that opens a 'nickname' or is
// the Dutch 't. The space in O' Neill stays: people write their own names so, and keys ignore it.
const SPACED = new RegExp(
  `(?<=(?:^|[ ,(-])${LATIN})(?: ' | '(?!${LATIN} |[^']{1,40}'(?!\\p{L})))(?=${LATIN})`,
  'gu',
);

/** Turns whatever was typed for an apostrophe into U+0027. Expects single spaces. */
export function foldApostrophes(text: string): string {
  let folded = text
    .replace(LOOK_ALIKE, "'")
    .replace(FOREIGN_LOOK_ALIKE, "'")
    .replace(SPLIT_ACUTE, "'")
    .replace(QUOTE_IN_WORD, "'")
    .replace(DOUBLED, "'");
  if (folded.match(ANY_QUOTE)?.length === 1) folded = folded.replace(LONE_QUOTE, "'");
  return folded.replace(SPACED, "'");
}
