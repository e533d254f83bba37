import { hasFada, hasLowerCase, hasUpperCase, isInCapitals } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { fieldBits, roleBits } from '../roles.ts';
import { isBirthMarker, isJoiner } from './note-words.ts';
import { type Piece, take } from './pieces.ts';
import { isGeneration } from './suffixes.ts';
import { countTitles } from './titles.ts';
import {
  has,
  is,
  isName,
  isOnlyGiven,
  isOnlySurname,
  isWholeName,
  type Word,
  wordsBeforeComma,
} from './words.ts';

const GENERATION = roleBits('generation');
const CREDENTIAL = roleBits('credential');
const PARTICLE = roleBits('particle', 'particle-link');
const OPENS_PARTICLE = roleBits('particle');
const ALSO_A_NAME = roleBits('particle-or-name', 'gaelic-prefix');
const GAELIC = roleBits('gaelic-prefix');
const SURE_PREFIX = roleBits('sure-prefix');
const FEMALE_TITLE = fieldBits('female-title');
const SURE_TITLE = fieldBits('sure-title');

/** "Tierney née Walsh" and "Tierney née Walsh, Orla". The marker itself is dropped, as brackets are. */
export function takeBirthSurname(words: Word[], pieces: Piece[], wordsBefore = 0): void {
  for (let index = 1; index < words.length - 1; index++) {
    const word = words[index] as Word;
    if (!isBirthMarker(word, words[index + 1])) continue;
    // Nee and Born are surnames too.
    const isMarked =
      hasFada(word.text) || (!hasUpperCase(word.text) && hasUpperCase(words[index + 1]?.text ?? ''));
    if (!isMarked && (index + wordsBefore < 2 || (isOnlyGiven(words[index - 1]) && !words[0]?.commaAfter)))
      continue;
    let end = index + 2;
    while (end < words.length && !words[end - 1]?.commaAfter) end++;
    words.splice(index, 1);
    take(words, index, end - 1, 'birthSurname', pieces);
    return;
  }
}

/** "Reid Jr., Tom", "Reid, Jr., Tom", "Reid PhD, Tom" and "Tom Jnr Reid". */
function isInnerSuffix(previous: Word | undefined, word: Word): boolean {
  if (!word.commaAfter) {
    // "Tom JR Reid" has initials, and "Reid, Sr Mary" a title.
    const isSure = word.text.length > 2 || /r|II|IV/.test(word.text);
    return has(word, GENERATION) && isSure && !(is(word, FEMALE_TITLE) && (!previous || previous.commaAfter));
  }
  if (!previous || has(word, GENERATION)) return previous !== undefined;
  if (!isGeneration(word) && !has(word, CREDENTIAL)) return false;
  return previous.commaAfter || (isOnlySurname(previous) && word.text.length > 2);
}

/** "Reid, Dr. Tom", "Reid, Mrs", "Tom Reid, Dr" and "Reid Mrs Ann", where the title does the work of a comma. */
function takeLateTitles(knowledge: Knowledge, words: Word[], pieces: Piece[]): void {
  for (let index = 1; index < words.length; index++) {
    const [previous, word] = [words[index - 1] as Word, words[index] as Word];
    if (word.roles === 0 && !word.hasPunctuation) continue;
    // In "Reid, MS" those are initials.
    const mayBeInitials = word.text.length === 2 && isInCapitals(word.text) && hasLowerCase(previous.text);
    if (!previous.commaAfter && (!is(word, SURE_TITLE) || mayBeInitials)) continue;
    let count = countTitles(knowledge, words, index, true);
    const isAllTitles = index + count === words.length;
    if (isAllTitles && !words.slice(index).some((title) => is(title, SURE_TITLE)) && isName(words.at(-1)))
      count--;
    if (count <= 0 || (isAllTitles && mayBeInitials)) continue;
    if (!isAllTitles && wordsBeforeComma(words) === 0) {
      if (isOnlyGiven(words[0]) || isWholeName(words, 0, index) || isJoiner(previous)) continue;
      previous.commaAfter = true;
    }
    take(words, index, index + count, 'title', pieces);
  }
}

/** "Heide, Anouk van der" and "Ardle, Tessa Mc". In "Reid, Tom Van" and "Shea, Tom O" the last word is his own. */
function returnParticle(knowledge: Knowledge, words: Word[]): void {
  const comma = wordsBeforeComma(words);
  let start = words.length;
  while (comma > 0 && start > comma + 1 && has(words[start - 1], PARTICLE)) start--;
  const moved = words[start];
  if (!moved || !has(moved, OPENS_PARTICLE)) return;
  const isPrefix =
    has(moved, GAELIC) &&
    !has(words[0], OPENS_PARTICLE) &&
    (has(moved, SURE_PREFIX) ||
      hasFada(moved.text) ||
      (!moved.isInitial && knowledge.spelling(moved.text + words[0]?.text) !== 0));
  if (start === words.length - 1 && has(moved, ALSO_A_NAME) && hasUpperCase(moved.text) && !isPrefix) return;
  const particle = words.splice(start);
  for (const word of particle) word.commaAfter = false;
  words.unshift(...particle);
}

/** Takes the titles, suffixes and birth surname that stand inside a name, and puts a stranded particle back. */
export function takeMisplaced(knowledge: Knowledge, words: Word[], pieces: Piece[]): void {
  takeLateTitles(knowledge, words, pieces);
  for (let index = words.length - 2; index >= 0 && words.length > 2; index--) {
    const word = words[index] as Word;
    if (word.roles !== 0 && isInnerSuffix(words[index - 1], word))
      take(words, index, index + 1, 'suffix', pieces);
  }
  takeBirthSurname(words, pieces);
  returnParticle(knowledge, words);
}
