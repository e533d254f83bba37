import { foldKey } from '@litesets/clean';
import { hasLowerCase, hasUpperCase, isInCapitals } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { isBirthMarker, isJoiner, namesOthers, opensNote } from '../parse/note-words.ts';
import type { Piece } from '../parse/pieces.ts';
import { isOf } from '../parse/titles.ts';
import { trim } from '../parse/trim.ts';
import { hasShapeOfLetters } from '../parse/unlisted-letters.ts';
import { has, is, isName, type Word } from '../parse/words.ts';
import { isOrganisation } from '../people/organisation.ts';
import { fieldBits, roleBits } from '../roles.ts';
import { caseNameWord, copyCase, termOf } from './word-case.ts';

const AFFIX = roleBits('title', 'title-or-name', 'generation', 'credential', 'suffix-or-name');
const SMALL_WORD = fieldBits('small-word');
const PLAIN_WORD = fieldBits(
  'office',
  'small-word',
  'joiner',
  'organisation',
  'organisation-or-name',
  'common-word',
);
const TELLING = PLAIN_WORD | fieldBits('legal-form', 'acronym', 'birth-marker');
const SUFFIX_ROLES = ['generation', 'credential', 'suffix-or-name'];
const ADDRESS = /@|:\/\/|^www\./i;
/** AIB, KPMG and B&Q cannot be said as words, and Fox can. */
const SPELT_OUT = /^\(?(?:[B-DF-HJ-NP-TV-XZ]{2,6}|[A-Z]{2}|(?![^AEIOU][AEIOUY])[A-Z]{3})\)?$/i;

const termIn = (knowledge: Knowledge, roles: string[], text: string): string | undefined =>
  roles.map((role) => termOf(knowledge, role, text)).find(Boolean);

/** Letters that no list has stay as they were written. */
function caseSuffix(
  knowledge: Knowledge,
  previous: Word | undefined,
  word: Word,
  next: Word | undefined,
): string {
  const { text } = word;
  const term =
    termIn(knowledge, SUFFIX_ROLES, text) ??
    termIn(knowledge, SUFFIX_ROLES, previous?.text + text)?.slice(-foldKey(text).length) ??
    termIn(knowledge, SUFFIX_ROLES, text + next?.text);
  return term ? copyCase(text, term) : isOf(word) ? text.toLowerCase() : text;
}

/** A word of a note or of an organisation's name. */
function casePhraseWord(
  knowledge: Knowledge,
  word: Word,
  isFirst: boolean,
  isDeliberate: boolean,
): string | undefined {
  const { text } = word;
  if (word.isInitial || ADDRESS.test(text)) return word.isInitial ? undefined : text;
  if (opensNote(knowledge, word) && text.includes('/')) return text.toLowerCase();
  if (isDeliberate && hasUpperCase(text.slice(1)) && (text.length < 7 || hasLowerCase(text))) return text;
  if (is(word, SMALL_WORD)) return isFirst ? undefined : text.toLowerCase();
  if (/^\p{L}{1,2}&\p{L}{1,2}$/u.test(text)) return text.toUpperCase();
  if (/^\d+(?:st|nd|rd|th)$/i.test(text)) return text.toLowerCase();
  if (isName(word)) return undefined;
  const term = termIn(
    knowledge,
    ['legal-form', 'acronym', ...(is(word, PLAIN_WORD) ? [] : SUFFIX_ROLES)],
    text,
  );
  if (term) return copyCase(text, term);
  if (is(word, PLAIN_WORD)) return word.roles === 0 ? caseNameWord(knowledge, word) : undefined;
  return word.roles === 0 && !isDeliberate && SPELT_OUT.test(text) ? text.toUpperCase() : undefined;
}

/** Henry VI, where VI could otherwise be a name. */
const isRegnal = (previous: Word | undefined, word: Word): boolean =>
  word.text === 'VI' &&
  has(previous, roleBits('given', 'male-given')) &&
  !is(previous, fieldBits('pinyin', 'leading-surname'));

/** And, of, née and et al. */
function isSmall(words: readonly Word[], index: number, pieces: readonly Piece[]): boolean {
  const word = words[index] as Word;
  if (index === 0 || word.isInitial) return false;
  if (namesOthers(words, index) || (word.text.length < 4 && namesOthers(words, index - 1))) return true;
  if (index === words.length - 1) return false;
  if (isBirthMarker(word, words[index + 1])) return pieces.some(({ part }) => part === 'birthSurname');
  return (
    (isJoiner(word) &&
      word.text.length > 2 &&
      !(isName(word) && hasUpperCase(word.text) && hasLowerCase(word.text))) ||
    (isOf(word) && (word.text.length === 2 || pieces.length > 0))
  );
}

/**
 * The capitals of each word that is no name: titles, letters, notes, joining words and the words of an
 * organisation. Undefined where the rules for names apply.
 */
export function caseOtherWords(
  knowledge: Knowledge,
  text: string,
  words: readonly Word[],
  isKnownOrganisation: boolean,
): (string | undefined)[] | undefined {
  const mayHaveOthers = words.some(
    (word, index) =>
      has(word, AFFIX) ||
      is(word, TELLING) ||
      (index > 1 && hasShapeOfLetters(word)) ||
      (word.hasSign && /[@/(]/.test(word.text)),
  );
  if (!mayHaveOthers && !isKnownOrganisation) return undefined;
  const trimmed = trim(knowledge, text);
  const isPhrase = isKnownOrganisation || isOrganisation(knowledge, trimmed);
  const isDeliberate = hasUpperCase(text) && !isInCapitals(text);
  return words.map((word, index) => {
    const end = word.start + word.text.length;
    const part = trimmed.pieces.find(
      ({ start, text }) => start < end && word.start < start + text.length,
    )?.part;
    if (part === 'suffix' && !isPhrase)
      return caseSuffix(knowledge, words[index - 1], word, words[index + 1]);
    if (isSmall(words, index, trimmed.pieces)) return word.text.toLowerCase();
    const title = part === 'title' && termOf(knowledge, 'title', word.text);
    if (title && !/[-.]\p{L}/u.test(word.text)) return copyCase(word.text, title);
    if (isPhrase || part === 'note' || ADDRESS.test(word.text))
      return casePhraseWord(knowledge, word, index === 0, isDeliberate);
    return isRegnal(words[index - 1], word) ? word.text : undefined;
  });
}
