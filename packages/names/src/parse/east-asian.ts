import { foldKey } from '@litesets/clean';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { has, is, isOnlyGiven, type Span, splitWords, type Word } from './words.ts';

const LEADS = fieldBits('leading-surname');
const COMMONEST = fieldBits('commonest-surname');
const PINYIN = fieldBits('pinyin');
const OTHER_SYLLABLE = fieldBits('east-asian-syllable');
const SYLLABLE = PINYIN | OTHER_SYLLABLE;
const VIETNAMESE_MIDDLE = fieldBits('vietnamese-middle');
const EAST_ASIAN = roleBits('east-asian-surname');
const LINK = roleBits('particle-link');
const WESTERN_GIVEN = roleBits('given', 'irish-given');
const WESTERN_SURNAME = roleBits('surname', 'iberian-surname');

const SCRIPT = /^[\p{sc=Han}\p{sc=Hangul}]/u;
const UNSPACED_NAME = /^\p{sc=Hangul}{2,4}$|^\p{sc=Han}[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]{1,6}$/u;
/** Spellings that a Japanese or European surname of two such syllables hardly has. */
const ONLY_CHINESE = /[XQ]|ZH|NG$|[IU]AN|IAO|UO/;
const ONLY_KOREAN = /EO|EU|AE|[GHK]Y|[HJSW]OO|[UO]NG$|^J[IU]|JI$|SUNG|HEE/;

export const isInEastAsianScript = (text: string): boolean =>
  text.charCodeAt(0) > 0x3000 && SCRIPT.test(text);

function isTwoSyllables({ fieldWords }: Knowledge, key: string, role: number): boolean {
  for (let cut = 2; cut < Math.min(7, key.length - 1); cut++)
    if (fieldWords.get(key.slice(0, cut)) & role && fieldWords.get(key.slice(cut)) & role) return true;
  return false;
}

/** Whether the word could be a Chinese or Korean given name, or one half of one. */
export function isSyllabic(knowledge: Knowledge, word: Word): boolean {
  if (is(word, SYLLABLE)) return true;
  if (word.hasPunctuation)
    return word.text.split('-').every((half) => knowledge.fieldWords.get(half) & SYLLABLE);
  return isTwoSyllables(knowledge, foldKey(word.text), SYLLABLE);
}

/** Jong-un is a given name. Chen-Wang may be a double surname. */
function isHyphenatedGiven(knowledge: Knowledge, surname: Word, word: Word): boolean {
  const halves = word.text.split('-').map((half) => knowledge.fieldWords.get(half));
  const isDoubleSurname = halves.every((roles) => roles & COMMONEST) && !/-\p{Ll}/u.test(word.text);
  return (
    is(surname, LEADS) && halves.length === 2 && halves.every((roles) => roles & SYLLABLE) && !isDoubleSurname
  );
}

/** The second of two words must be no surname, or the name could be read either way, as Yang Hao can. */
function opensTwoWords(knowledge: Knowledge, surname: Word, word: Word): boolean {
  if (word.hasPunctuation) return isHyphenatedGiven(knowledge, surname, word);
  if (is(word, LEADS) || has(word, WESTERN_SURNAME | EAST_ASIAN) || knowledge.spelling(word.text))
    return false;
  const isOnlyEastern = is(surname, LEADS) && !has(surname, WESTERN_GIVEN);
  if (is(word, SYLLABLE)) return isOnlyEastern && (is(surname, COMMONEST) || !has(surname, ANY_GIVEN));
  const key = foldKey(word.text);
  if (is(surname, PINYIN) && isTwoSyllables(knowledge, key, PINYIN)) {
    if (
      ONLY_CHINESE.test(key)
        ? is(surname, LEADS) || has(surname, EAST_ASIAN)
        : isOnlyEastern && !word.isSurname
    )
      return true;
  }
  if (!is(surname, LEADS) || word.isSurname || !isTwoSyllables(knowledge, key, OTHER_SYLLABLE)) return false;
  return ONLY_KOREAN.test(key) || (isOnlyEastern && !has(surname, ANY_GIVEN));
}

/** Kim Jong Un and Nguyen Van Thieu. In Wei Ming Tan the last word is the likelier surname. */
function opensLongerName(words: readonly Word[]): boolean {
  const [first, second] = words as [Word, Word];
  const last = words.at(-1) as Word;
  const mayEndInSurname = is(last, LEADS) || has(last, EAST_ASIAN);
  if (!is(first, LEADS) || is(last, COMMONEST) || (mayEndInSurname && !is(first, COMMONEST))) return false;
  const isVietnamese = has(first, EAST_ASIAN) && (is(second, VIETNAMESE_MIDDLE) || !is(first, SYLLABLE));
  const isShort = (word: Word): boolean =>
    !word.isInitial &&
    !(has(word, LINK) && word.text.length > 2) &&
    word.text.length < 7 &&
    (word.text.length < 5 || !has(word, WESTERN_SURNAME) || has(word, EAST_ASIAN));
  if (isVietnamese && !has(first, WESTERN_GIVEN) && words.slice(1).every(isShort)) return true;
  // In Hong Kong and Singapore an English given name may follow the Chinese one.
  const given = words.slice(1, words.length > 3 && isOnlyGiven(last) ? -1 : undefined);
  if (given.length !== 2 || !given.every((word) => is(word, SYLLABLE))) return false;
  if (has(last, WESTERN_SURNAME) && !mayEndInSurname) return !has(second, WESTERN_GIVEN);
  return is(first, COMMONEST) || !words.every((word) => is(word, PINYIN));
}

/** The surname comes first in Chinese, Japanese and Korean script, and in Latin letters where the evidence is clear. */
export function byEastAsianName(knowledge: Knowledge, words: readonly Word[]): Span | undefined {
  const first = words[0] as Word;
  if (words.length === 2 && isInEastAsianScript(first.text))
    return { start: 0, end: 1, reason: 'Chinese, Japanese and Korean put the surname first' };
  if (!is(first, LEADS | PINYIN)) return undefined;
  const leads =
    words.length === 2
      ? opensTwoWords(knowledge, first, words[1] as Word)
      : words.length < 5 && opensLongerName(words);
  return leads ? { start: 0, end: 1, reason: 'an East Asian surname stands before a given name' } : undefined;
}

/** How many characters of a name without a space are its surname. 0 where the data does not show it. */
function surnameLength({ evidence }: Knowledge, characters: string[]): number {
  const isSurname = (length: number): boolean =>
    (evidence.get(characters.slice(0, length).join('')) & EAST_ASIAN) !== 0;
  if (isSurname(characters.length)) return 0;
  const length = [3, 2, 1].find((length) => length < characters.length && isSurname(length)) ?? 0;
  // After a surname of one character come one or two more. A longer name has a Japanese surname that we lack.
  return length === 1 && characters.length > 3 && !isOnlyKana(characters.slice(1)) ? 0 : length;
}

const isOnlyKana = (characters: string[]): boolean =>
  characters.every((character) => !SCRIPT.test(character));

/** Divides 王小明 into surname and given name. Any other word stays as it is. */
export function splitUnspaced(knowledge: Knowledge, words: Word[]): Word[] {
  const [word] = words;
  if (words.length !== 1 || !word || word.text.charCodeAt(0) < 0x3000 || !UNSPACED_NAME.test(word.text))
    return words;
  const characters = [...word.text];
  const surname = characters.slice(0, surnameLength(knowledge, characters)).join('');
  if (surname === '') return words;
  return [
    ...splitWords(knowledge, surname, word.start),
    ...splitWords(knowledge, word.text.slice(surname.length), word.start + surname.length),
  ];
}
