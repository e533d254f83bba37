import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { has, is, isName, type Word } from './words.ts';

const SUFFIX = roleBits('generation', 'credential');
const OPENER = fieldBits('note-opener');
const PRONOUN = fieldBits('pronoun');
const NO_NAME = fieldBits('office', 'organisation', 'legal-form');
const JOINER = fieldBits('joiner');
const COMPANION = fieldBits('companion');
const BIRTH_MARKER = fieldBits('birth-marker');

export const isNumber = ({ text }: Word): boolean => text.charCodeAt(0) < 65 && /^[#+]?\d/.test(text);

/** And, agus or &. */
export const isJoiner = (word: Word): boolean => is(word, JOINER) || word.text === '&' || word.text === '+';

/** Whether `word` introduces a birth surname, as née does, given the word after it. */
export function isBirthMarker(word: Word | undefined, next: Word | undefined): boolean {
  return is(word, BIRTH_MARKER) && !word?.commaAfter && !!next && !isNumber(next) && !has(next, SUFFIX);
}

/** "et al." or "and family": more people, who are not named. */
export function namesOthers(words: readonly Word[], index: number): boolean {
  const [word, next, after] = [words[index], words[index + 1], words[index + 2]];
  if (!word || !next || !isJoiner(word) || (after && !isNumber(after) && !next.commaAfter)) return false;
  return isNumber(next) ? !after : is(next, COMPANION) && (word.text.length === 2 || !has(next, ANY_GIVEN));
}

/** c/o, RIP or she/her. The key alone is not enough, because Co and Rip are other words. */
export function opensNote(knowledge: Knowledge, word: Word): boolean {
  const { text } = word;
  if (word.hasPunctuation && text.includes('/'))
    return is(word, OPENER) || text.split('/').every((half) => knowledge.fieldWords.get(half) & PRONOUN);
  return is(word, OPENER) && !/^(?:\p{L}{2}\.?|\p{Lu}\p{Ll}{2}|.\..\.?)$/u.test(text) && !isName(word);
}

/** A word that shows a phrase to be no name: an office, or a word of an organisation. */
export const isNoName = (word: Word): boolean =>
  is(word, NO_NAME) && !word.isInitial && !has(word, ANY_GIVEN);
