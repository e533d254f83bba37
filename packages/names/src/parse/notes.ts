import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { isBirthMarker, isNoName, isNumber, namesOthers, opensNote } from './note-words.ts';
import { isGeneration, mayBeSuffix } from './suffixes.ts';
import { isOf } from './titles.ts';
import { has, is, isName, isOnlyGiven, isOnlySurname, isWholeName, toWord, type Word } from './words.ts';

const TITLE = roleBits('title', 'title-or-name');
const PARTICLE = roleBits('particle');
const GENERATION = roleBits('generation');
const OFFICE = fieldBits('office');
const OPENER = fieldBits('note-opener');
const LEGAL_FORM = fieldBits('legal-form');
const SEPARATOR = / - |^[-/]$|[|—•;]/;
/** How far after a comma a word may stand and still make a note of the phrase. */
const PHRASE_WORDS = 6;

/** Where a dash or bar opens a note, or -1. "Ann Reid - Shaw" is a double surname, and "Ann Reid - Tralee" is not. */
function separatorIn(knowledge: Knowledge, words: readonly Word[], start: number, index: number): number {
  const word = words[index] as Word;
  const separator = SEPARATOR.exec(word.text);
  if (!separator) return -1;
  const position = word.start + separator.index;
  if (separator[0] !== ' - ') return index > start || separator[0] === ';' ? position : -1;
  const tail = toWord(knowledge, word.text.slice(separator.index + 3));
  if (isNoName(tail) && !tail.isSurname) return position;
  const next = words[index + 1];
  const isSurname =
    !next || mayBeSuffix(next) || word.commaAfter
      ? isName(tail) || !has(words[start], ANY_GIVEN)
      : has(tail, PARTICLE);
  return index > start && !isSurname ? position : -1;
}

/** In "Reid, Captain Tom" the office is a title. */
function isOffice(words: readonly Word[], index: number): boolean {
  const [word, next] = [words[index] as Word, words[index + 1]];
  if (!is(word, OFFICE) || !isNoName(word)) return false;
  return !has(word, TITLE) || !(next?.isInitial || (has(next, ANY_GIVEN | TITLE) && !is(next, OFFICE)));
}

/** "Tom Reid, Head of Sales", "Reid, Tom, Trinity College" or "Nuala Reid, Tralee". */
function followsComma(words: readonly Word[], start: number, index: number): boolean {
  const word = words[index] as Word;
  if (index - start < 2) return isOffice(words, index) && !has(word, TITLE) && index === words.length - 1;
  if (word.isInitial || has(word, ANY_GIVEN | GENERATION) || is(word, LEGAL_FORM)) return false;
  const isWhole = isWholeName(words, start, index);
  const hasGiven = isWhole || has(words[start], ANY_GIVEN) || words[start]?.commaAfter;
  for (let next = index; next < Math.min(words.length, index + PHRASE_WORDS); next++) {
    const other = words[next] as Word;
    if (is(other, OFFICE) ? isOffice(words, next) : hasGiven && isNoName(other) && !is(other, LEGAL_FORM))
      return true;
    if (other.commaAfter) break;
  }
  if (!isWhole || word.roles !== 0 || mayBeSuffix(word) || isBirthMarker(word, words[index + 1]))
    return false;
  return isOnlySurname(words[index - 1]) || mayBeSuffix(words[index - 1] as Word);
}

/** With only a space before it: "Tom Reid Treasurer", "Tom Reid 087 123" or "Tom Reid †". */
function followsName(words: readonly Word[], index: number): boolean {
  const [previous, word] = [words[index - 1] as Word, words[index] as Word];
  if (word.roles === 0 && isNumber(word)) return true;
  if (word.hasSign && index === words.length - 1 && !/[\p{L}\p{N}]/u.test(word.text)) return true;
  if (!is(word, OFFICE) || word.isInitial || isName(word) || previous.isInitial || has(previous, PARTICLE))
    return false;
  if (word.roles === 0) return !isOnlyGiven(previous);
  // An office such as President is a title too, which may stand before a given name.
  const mayBeTitle =
    word.text.length < 5 || previous.commaAfter || words[0]?.commaAfter || has(words[index + 1], ANY_GIVEN);
  return !mayBeTitle && previous.roles === 0 && !has(previous, ANY_GIVEN);
}

/** The position in the text where a note begins, or -1. The name begins at `words[start]`, after its titles. */
export function findNote(knowledge: Knowledge, words: readonly Word[], start: number): number {
  for (let index = start; index < words.length; index++) {
    const word = words[index] as Word;
    const separator = word.hasSign ? separatorIn(knowledge, words, start, index) : -1;
    if (separator > 0) return separator;
    if (index === start) continue;
    const previous = words[index - 1] as Word;
    if (previous.commaAfter && followsComma(words, start, index)) return word.start;
    if (word.fieldRoles === 0 && !word.hasSign) continue;
    const isThird = index - start > 1;
    if (isThird && followsName(words, index)) return word.start;

    if (namesOthers(words, index) || ((isThird || word.hasPunctuation) && opensNote(knowledge, word)))
      return word.start;
    // "Lord Reid of Cardowan" and "Tom Reid care of Ann Shaw".
    if (isOf(word) && index + 1 < words.length && !isGeneration(words[index + 1])) {
      if (isThird && knowledge.fieldWords.get(previous.text + word.text) & OPENER) return previous.start;
      if (!previous.commaAfter && !has(previous, TITLE) && (start > 0 || isWholeName(words, start, index)))
        return word.start;
    }
  }
  return -1;
}
