import { foldUnit, MANY_UNITS, NO_UNIT } from '@litesets/clean';
import { mixFirst, mixSecond } from '../lexicon/key-table.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_EVIDENCE, ANY_GIVEN, ANY_SURNAME, fieldBits, roleBits } from '../roles.ts';
import { BEYOND_ASCII, IRREGULAR, PUNCTUATION, SIGN, UNHASHABLE, Word } from './word.ts';

export type { Word };

const PARTICLE = roleBits('particle');
const COMPOUND_OPENER = fieldBits('compound-opener');
const END = 0;
const SPACE = 32;
const APOSTROPHE = 39;
const COMMA = 44;
const HYPHEN = 45;
const DOT = 46;

/** Whether the word has any of the roles. */
export function has(word: Word | undefined, roles: number): boolean {
  return (
    word !== undefined &&
    ((word.roles & roles) !== 0 || ((roles & ANY_EVIDENCE) !== 0 && (word.evidence & roles) !== 0))
  );
}

/** Whether the word has any of the field roles. */
export function is(word: Word | undefined, roles: number): boolean {
  return word !== undefined && (word.fieldRoles & roles) !== 0;
}

/** Known as a given name or a surname. */
export const isName = (word: Word | undefined): boolean => has(word, ANY_GIVEN) || word?.isSurname === true;
/** Nuala, but not Kelly or Hanley. */
export const isOnlyGiven = (word: Word | undefined): boolean =>
  has(word, ANY_GIVEN) && !has(word, ANY_SURNAME);
/** Hanley, but not Kelly or Nuala. */
export const isOnlySurname = (word: Word | undefined): boolean =>
  word?.isSurname === true && !has(word, ANY_GIVEN);

function isSign(text: string, start: number, index: number): boolean {
  const code = text.charCodeAt(index);
  if (code === DOT) return index + 1 < text.length && text.charCodeAt(index + 1) !== SPACE;
  return index === start || (code !== APOSTROPHE && code !== HYPHEN);
}

/** "O' Neill" and "Smith - Jones" are one word each. */
function isInsideWord(text: string, start: number, space: number): boolean {
  if (space === start || space + 1 === text.length) return false;
  const before = text.charCodeAt(space - 1);
  if (before === APOSTROPHE) return space - start === 2;
  if (before === HYPHEN) return space - start > 2 && text.charCodeAt(space - 2) === SPACE;
  return text.charCodeAt(space + 1) === HYPHEN && text.charCodeAt(space + 2) === SPACE;
}

/**
 * Stage 2: splits at spaces and commas. The same pass hashes each word for its lookups and notes its
 * shape, which takes a fifth off `parseName`.
 */
export function splitWords(knowledge: Knowledge, text: string, offset = 0): Word[] {
  const length = text.length;
  const words: Word[] = [];
  let start = 0;
  let first = 0;
  let second = 0;
  let shape = 0;
  for (let index = 0; index <= length; index++) {
    const code = index < length ? text.charCodeAt(index) : END;
    const unit = foldUnit(code);
    if (unit !== NO_UNIT) {
      if (code !== unit + 32 && (index > start || unit === MANY_UNITS))
        shape |= unit === MANY_UNITS ? IRREGULAR | UNHASHABLE : IRREGULAR;
      if (code > 127) shape |= BEYOND_ASCII;
      first = mixFirst(first, unit);
      second = mixSecond(second, unit);
    } else if (index < length && code !== COMMA && (code !== SPACE || isInsideWord(text, start, index))) {
      shape |= isSign(text, start, index) ? PUNCTUATION | SIGN : PUNCTUATION;
    } else {
      if (index > start)
        words.push(new Word(knowledge, text.slice(start, index), offset + start, shape, first, second));
      if (code === COMMA && words.length > 0) (words[words.length - 1] as Word).commaAfter = true;
      start = index + 1;
      first = second = shape = 0;
    }
  }
  return words;
}

/** Text that is known to be one word, or none. */
export function toWord(knowledge: Knowledge, text: string): Word {
  return splitWords(knowledge, text)[0] ?? new Word(knowledge, text, 0);
}

export function joinWords(words: readonly Word[], start = 0, end: number = words.length): string {
  if (start >= end) return '';
  let text = (words[start] as Word).text;
  for (let index = start + 1; index < end; index++) {
    text += ((words[index - 1] as Word).commaAfter ? ', ' : ' ') + (words[index] as Word).text;
  }
  return text;
}

/** How many words stand before the first comma that has words after it, or 0. */
export function wordsBeforeComma(words: readonly Word[]): number {
  for (let count = 1; count < words.length; count++) if ((words[count - 1] as Word).commaAfter) return count;
  return 0;
}

/** Whether `words[start..end)`, which follow any titles, are plainly a given name and then a surname. */
export function isWholeName(words: readonly Word[], start: number, end: number): boolean {
  const first = words[start];
  if (end - start < 2 || !first || first.commaAfter || has(first, PARTICLE) || is(first, COMPOUND_OPENER))
    return false;
  if (first.isInitial || isOnlyGiven(first)) return true;
  return has(first, ANY_GIVEN) && (start > 0 || words[start + 1]?.isInitial === true);
}

/** The surname is `words[start..end)`; the words around it are forenames. */
export interface Span {
  start: number;
  end: number;
  reason: string;
}
