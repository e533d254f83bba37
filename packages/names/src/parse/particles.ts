import { hasFada, hasUpperCase } from '../letters.ts';
import { ENGLISH, IRISH, type Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, ANY_SURNAME, roleBits } from '../roles.ts';
import { has, toWord, type Word } from './words.ts';

const PARTICLE = roleBits('particle', 'core-opener');
const LINK = roleBits('particle-link');
const LINK_OPENER = roleBits('link-opener');
const ALSO_A_NAME = roleBits('particle-or-name');
const DOUBTFUL = roleBits('doubtful-particle');
const GAELIC = roleBits('gaelic-prefix');
const EAST_ASIAN = roleBits('east-asian-surname');
const SURNAME = roleBits('surname');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const IRISH_GIVEN = roleBits('irish-given');
const WIFE_MARKER = roleBits('wife-marker');

/** Spellings that occur in Irish and hardly in the English surnames that a middle initial stands before. */
const IRISH_SPELLING = /^h[aeiou]\p{Ll}*[áéíóú]|[bdm]h|aoi|(?:áin|ín|aigh|aidh)$/iu;

function isBareO(knowledge: Knowledge, words: readonly Word[], index: number): boolean {
  const next = words[index + 1] as Word;
  if (knowledge.spelling(`O${next.text}`) & (ENGLISH | IRISH) || /^h\p{Lu}/u.test(next.text)) return true;
  if (has(next, ANY_SURNAME | ANY_GIVEN)) return false;
  return index === 0 || has(words[0], IRISH_GIVEN) || IRISH_SPELLING.test(next.text);
}

/** At the start of a name, Al and Ben are given names, and so are Van and Di before an everyday surname. */
function opensSurname(knowledge: Knowledge, words: readonly Word[]): boolean {
  const [word, next] = words as [Word, Word];
  if (words.length > 2) return has(next, LINK);
  if (has(word, GAELIC) && !next.isSurname && IRISH_SPELLING.test(next.text)) return true;
  if (!has(next, SURNAME | ANY_GIVEN) && isRunTogetherInCensus(knowledge, word, next)) return true;
  if (has(word, ANY_GIVEN) || has(next, EAST_ASIAN) || (has(word, EAST_ASIAN) && has(next, ANY_GIVEN)))
    return false;
  return takesParticle(knowledge, word, next);
}

function takesParticle(knowledge: Knowledge, particle: Word, core: Word): boolean {
  const isEveryday =
    (has(core, SURNAME) && !has(core, IBERIAN_SURNAME)) || knowledge.spelling(core.text) !== 0;
  return !isEveryday || isRunTogetherInCensus(knowledge, particle, core);
}

/** A title often stands before a surname alone, so in Mrs Van Dongen there is no given name. */
export function isSurnameAfterTitle(knowledge: Knowledge, words: readonly Word[]): boolean {
  const [word, next] = words as [Word, Word];
  if (!has(word, PARTICLE) || has(word, DOUBTFUL | GAELIC) || word.commaAfter) return false;
  return !next.isInitial && !has(next, EAST_ASIAN) && takesParticle(knowledge, word, next);
}

/** The "in" of in 't Veld or the "uit" of uit de Bosch, which is no particle alone. */
export const opensLink = (words: readonly Word[], index: number, end: number = words.length): boolean =>
  has(words[index], LINK_OPENER) &&
  index + 2 < end &&
  has(words[index + 1], LINK) &&
  !words[index]?.commaAfter &&
  !words[index + 1]?.isInitial;

/** The census has VANDYKE and DULANEY, which shows that those words make one surname. */
export function isRunTogetherInCensus(knowledge: Knowledge, particle: Word, core: Word): boolean {
  return (knowledge.evidence.get(particle.text + core.text) & SURNAME) !== 0;
}

/** Whether the word at `index` begins a surname's particle here, and is not a name or an initial. */
export function actsAsParticle(knowledge: Knowledge, words: readonly Word[], index: number): boolean {
  const word = words[index] as Word;
  if (!has(word, PARTICLE | WIFE_MARKER))
    return opensLink(words, index) || (word.text === "'t" && index + 1 < words.length);
  const next = words[index + 1];
  if (!next || word.commaAfter || (next.isInitial && !has(word, WIFE_MARKER))) return false;
  if (has(word, WIFE_MARKER)) return has(next, GAELIC) && !next.isInitial && index + 2 < words.length;
  if (has(word, GAELIC)) {
    if (hasFada(word.text)) return true;
    if (word.isInitial) return isBareO(knowledge, words, index);
    if (knowledge.spelling(word.text + next.text) && (index > 0 || words.length === 2)) return true;
  }
  if (!has(word, ALSO_A_NAME)) return true;
  if (!hasUpperCase(word.text) && hasUpperCase(next.text)) return true;
  if (index === 0) return opensSurname(knowledge, words);
  if (has(next, LINK) && index + 2 < words.length) return true;
  // Van and Le are middle names before a Vietnamese surname, and Ben is one before an English surname.
  if (
    has(next, EAST_ASIAN) ||
    (index === 1 && has(words[0], EAST_ASIAN) && has(word, EAST_ASIAN | ANY_GIVEN))
  )
    return false;
  if (!has(word, DOUBTFUL)) return true;
  return has(next, ANY_GIVEN | IBERIAN_SURNAME)
    ? index + 2 === words.length
    : !has(next, SURNAME) && !knowledge.spelling(next.text);
}

/** The van of Smit-van der Berg or the Ní of Ryan-Ní Shé, which ties the word to those after it. */
export function particleAfterHyphen(
  knowledge: Knowledge,
  words: readonly Word[],
  index: number,
): Word | undefined {
  const { text } = words[index] as Word;
  const hyphen = text.includes('-') ? text.lastIndexOf('-') : -1;
  if (hyphen < 2 || (index === 0 && has(words[index], ANY_GIVEN))) return undefined;
  const tail = toWord(knowledge, text.slice(hyphen + 1));
  if (tail.isInitial && !knowledge.spelling(tail.text + words[index + 1]?.text)) return undefined;
  return actsAsParticle(knowledge, words.with(index, tail), index) ? tail : undefined;
}

/** The index of the first word after the particle that begins at `start`. One word before `limit` is always left. */
export function particleEnd(words: readonly Word[], start: number, limit: number = words.length): number {
  let end = start + 1;
  while (end < limit - 1 && has(words[end], LINK | PARTICLE)) end++;
  return end;
}
