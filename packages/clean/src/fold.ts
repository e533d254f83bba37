// biome-ignore format: a table
const WITHOUT_DECOMPOSITION: Readonly<Record<string, string>> = {
  Æ: 'AE', Œ: 'OE', Ø: 'O', Ð: 'D', Đ: 'D', Ħ: 'H', Ł: 'L', Ŧ: 'T', Þ: 'TH', ẞ: 'SS', Ё: 'Е',
};
const ACCENTS = /[\u0300-\u036f]/g;

function foldCharacter(character: string): string {
  const bare = /[\p{sc=Latin}\p{sc=Greek}]/u.test(character) ? character.normalize('NFKD') : character;
  return bare
    .toUpperCase()
    .replace(/[^\p{L}\p{M}\p{N}]|[\u02b0-\u02ff]/gu, '')
    .replace(ACCENTS, '')
    .replace(/./u, (letter) => WITHOUT_DECOMPOSITION[letter] ?? letter);
}

/** `foldUnit`'s answer for a character that adds nothing to a key. */
export const NO_UNIT = 1;
/** `foldUnit`'s answer for a character that only `foldKey` can fold, such as ß. */
export const MANY_UNITS = 2;

const foldedUnits = new Uint16Array(0x10000);

function learnUnit(code: number): number {
  const folded = code >= 0xd800 && code <= 0xdfff ? undefined : foldCharacter(String.fromCharCode(code));
  const unit = folded === '' ? NO_UNIT : folded?.length === 1 ? folded.charCodeAt(0) : MANY_UNITS;
  foldedUnits[code] = unit;
  return unit;
}

/** `foldKey` for one UTF-16 unit, remembered, so that a word can be looked up without making its key. */
export function foldUnit(code: number): number {
  return foldedUnits[code] || learnUnit(code);
}

/** Letters and digits only, in capitals, without accents: `Ó Sé` and `o'se` both give `OSE`. */
export function foldKey(text: string): string {
  let key = '';
  for (let index = 0; index < text.length; index++) {
    const unit = foldUnit(text.charCodeAt(index));
    if (unit === MANY_UNITS) return Array.from(text, foldCharacter).join('');
    if (unit !== NO_UNIT) key += String.fromCharCode(unit);
  }
  return key;
}
