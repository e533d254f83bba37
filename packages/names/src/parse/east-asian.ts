import { foldKey } from '@litesets/clean';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import type { Span } from './order.ts';
import { has, is, type Word } from './words.ts';

const LEADS = fieldBits('leading-surname');
const PINYIN = fieldBits('pinyin');
const OTHER_SYLLABLE = fieldBits('east-asian-syllable');
const SYLLABLE = PINYIN | OTHER_SYLLABLE;
const VIETNAMESE_MIDDLE = fieldBits('vietnamese-middle');
const EAST_ASIAN = roleBits('east-asian-surname');
const SCRIPT = /^[\u3400-\u9fff\uac00-\ud7af\uf900-\ufaff]/;
/** Spellings that a Japanese or European surname of two such syllables hardly has. */
const ONLY_CHINESE = /[XQ]|ZH|NG$|[IU]AN|IAO|UO/;
const ONLY_KOREAN = /EO|EU|AE|[GHK]Y|[HJSW]OO|[UO]NG$|^J[IU]|SUNG/;

function isTwoSyllables({ fieldWords }: Knowledge, key: string, role: number): boolean {
  for (let cut = 2; cut < Math.min(7, key.length - 1); cut++)
    if (fieldWords.get(key.slice(0, cut)) & role && fieldWords.get(key.slice(cut)) & role) return true;
  return false;
}

/** Jinping or Jong-un: two syllables, which a Chinese or Korean given name has and a surname has not. */
function isGivenName(knowledge: Knowledge, surname: Word, word: Word): boolean {
  if (word.hasPunctuation) {
    const halves = word.text.split('-').map((half) => knowledge.fieldWords.get(half));
    if (halves.length !== 2) return false;
    const isDoubleSurname = halves.every((roles) => roles & LEADS) && !/-\p{Ll}/u.test(word.text);
    return is(surname, LEADS) && halves.every((roles) => roles & SYLLABLE) && !isDoubleSurname;
  }
  if (is(word, LEADS | SYLLABLE) || word.isSurname) return false;
  const key = foldKey(word.text);
  if (is(surname, PINYIN) && isTwoSyllables(knowledge, key, PINYIN)) {
    const isClear = ONLY_CHINESE.test(key)
      ? is(surname, LEADS) || has(surname, EAST_ASIAN)
      : is(surname, LEADS) && !has(surname, ANY_GIVEN) && !has(word, ANY_GIVEN);
    if (isClear) return true;
  }
  return is(surname, LEADS) && ONLY_KOREAN.test(key) && isTwoSyllables(knowledge, key, OTHER_SYLLABLE);
}

/** Kim Jong Un and Nguyen Van Thieu. In Wei Ming Tan the last word is a surname too, so nothing is clear. */
function opensThreeWords(words: readonly Word[]): boolean {
  const [first, second] = words as [Word, Word];
  const last = words.at(-1) as Word;
  if (!is(first, LEADS) || is(last, LEADS) || has(last, EAST_ASIAN)) return false;
  if (
    is(second, VIETNAMESE_MIDDLE) &&
    !is(first, SYLLABLE) &&
    has(first, EAST_ASIAN) &&
    !has(first, ANY_GIVEN)
  )
    return !last.isSurname || last.text.length < 5;
  return (
    words.length === 3 &&
    is(second, SYLLABLE) &&
    is(last, SYLLABLE) &&
    !last.isSurname &&
    !words.every((word) => is(word, PINYIN))
  );
}

/** The surname comes first in Chinese, Japanese and Korean script, and in Latin letters where the evidence is clear. */
export function byEastAsianName(knowledge: Knowledge, words: readonly Word[]): Span | undefined {
  const first = words[0] as Word;
  if (words.length === 2 && first.text.charCodeAt(0) > 0x3000 && SCRIPT.test(first.text))
    return { start: 0, end: 1, reason: 'Chinese, Japanese and Korean put the surname first' };
  if (!is(first, LEADS | PINYIN)) return undefined;
  const leads =
    words.length === 2
      ? isGivenName(knowledge, first, words[1] as Word)
      : words.length < 5 && opensThreeWords(words);
  return leads ? { start: 0, end: 1, reason: 'an East Asian surname stands before a given name' } : undefined;
}
