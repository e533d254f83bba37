const LOOK_ALIKE = /[`´\u02b9\u02bb-\u02be\u02c8\u02ca\u02cb\u02f4‘’‛′‵\ua78b\ua78c\uff07\uff40]/g;
const ANY_QUOTE = /["“”„‟″ʺ＂]/g;

/** Turns whatever was typed for an apostrophe into U+0027. Expects single spaces. */
export function foldApostrophes(text: string): string {
  const folded = text
    .replace(LOOK_ALIKE, "'")
    // These are letters or signs of other scripts (U+05D9 is the Hebrew yod), so they fold only inside Latin text.
    .replace(
      /(?<=\p{sc=Latin} ?)(?:[\u0374\u0384\u055a\u055d\u05d9\u05f3\u07f4\u07f5\u144a\u16cc\u1fbd\u1fbf\u1fef\u1ffd\u1ffe]|\u{16f51}|\u{16f52})(?= ?\p{sc=Latin})/gu,
      "'",
    )
    // NFKC turns an acute accent typed as an apostrophe into a space and a combining accent.
    .replace(/(?<=\p{sc=Latin}) \u0301(?= ?\p{sc=Latin})/gu, "'")
    // A double quote inside a word, and the doubled quotes of CSV and SQL.
    .replace(/(?<=(?<!\p{L})\p{sc=Latin})["“”„‟″ʺ＂]+(?=\p{sc=Latin})/gu, "'")
    .replace(/(?<=\p{sc=Latin} ?)''+(?= ?\p{sc=Latin})/gu, "'");
  const isLoneQuote = folded.match(ANY_QUOTE)?.length === 1;
  return joinDrifted(
    isLoneQuote ? folded.replace(/(?<=\p{sc=Latin} ?)["“”„‟″ʺ＂](?= ?\p{sc=Latin})/u, "'") : folded,
  );
}

// A one-letter word takes back an apostrophe that drifted from it, unless that opens a 'nickname' or is
// the Dutch 't. The space in O' Neill stays: people write their own names so, and keys ignore it.
function joinDrifted(text: string): string {
  return text.replace(
    /(?<=(?:^|[ ,(-])\p{sc=Latin})(?: ' | '(?!\p{sc=Latin} |[^']{1,40}'(?!\p{L})))(?=\p{sc=Latin})/gu,
    "'",
  );
}
