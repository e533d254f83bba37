import { hasLowerCase, hasUpperCase, isInCapitals, isRunOfInitials } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { isBareInitials } from '../parse/citation.ts';
import { isSyllabic } from '../parse/east-asian.ts';
import { actsAsParticle, particleAfterHyphen, particleEnd } from '../parse/particles.ts';
import { has, isName, splitWords, type Word, wordsBeforeComma } from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import { mutationLength } from './mutation.ts';
import { caseOtherWords } from './other-words.ts';
import { joinsSurnames, openingTerm } from './particle-case.ts';
import { keepsTurkishDots, withTurkishDots } from './turkish.ts';
import { capitalise, caseNameWord, copyCase, termOf } from './word-case.ts';

const PARTICLE = roleBits('particle');
const LINK = roleBits('particle-link');
const GAELIC = roleBits('gaelic-prefix');
const CONJUNCTION = roleBits('conjunction');
const PATRONYM_WORD = roleBits('patronym-word');
const IBERIAN = roleBits('iberian-given', 'iberian-surname');
const ENGLISH_SURNAME = roleBits('surname');
const EVERYDAY = ANY_GIVEN | roleBits('surname', 'east-asian-surname');

/** The text may be a surname alone, or have one at either side of a comma, so more is a particle here than in parsing. */
function opensParticle(knowledge: Knowledge, words: readonly Word[], index: number, comma: number): boolean {
  if (actsAsParticle(knowledge, words, index)) return true;
  if (comma > 0 && index >= comma) return index > comma && has(words[index + 1], LINK);
  if (index > 0) return false;
  if (comma > 0) return comma > 1;
  if (words.length === 2) return !has(words[1], EVERYDAY);
  // A particle before two Iberian surnames.
  const isSmall = !hasUpperCase(termOf(knowledge, 'particle', words[0]?.text ?? '') ?? '');
  return (
    (isSmall || !has(words[0], ANY_GIVEN)) && has(words[1], IBERIAN) && !words.some((word) => word.isInitial)
  );
}

/** The spelling of a word that acts as a particle, a conjunction or a patronym's marker here. */
function particleTerm(
  knowledge: Knowledge,
  words: readonly Word[],
  index: number,
  followsParticle: boolean,
): string | undefined {
  const word = words[index] as Word;
  if (index > 0 && (has(word, PATRONYM_WORD) || (has(word, CONJUNCTION) && joinsSurnames(words, index))))
    return word.text.toLowerCase();
  const comma = wordsBeforeComma(words);
  const isCore = word.commaAfter || (index === words.length - 1 && comma === 0);
  if (followsParticle && !isCore && has(word, LINK)) return termOf(knowledge, 'particle-link', word.text);
  if (!has(word, PARTICLE) || isCore || !(followsParticle || opensParticle(knowledge, words, index, comma)))
    return undefined;
  return openingTerm(
    knowledge,
    index > 0 ? words[index - 1] : undefined,
    word,
    words[index + 1],
    followsParticle ? undefined : words[particleEnd(words, index)],
  );
}

/** In Czech and its neighbours an r or l can be a syllable's vowel, so SRB in a surname's place is no run of initials. */
function isVowellessSurname(words: readonly Word[], index: number): boolean {
  const word = words[index] as Word;
  if (word.text.length !== 3 || !/^[^J][RL][^RL]$/i.test(word.text) || !isRunOfInitials(word.text))
    return false;
  return (
    word.commaAfter ||
    (index === words.length - 1 && has(words[index - 1], ANY_GIVEN) && wordsBeforeComma(words) === 0)
  );
}

/** The writer meant Kim Jong-un, the Lv of Wei Lv, and the i of Puig i Serra. */
function isWrittenAsName(knowledge: Knowledge, words: readonly Word[], index: number): boolean {
  const word = words[index] as Word;
  const { text } = word;
  if (word.hasPunctuation) return /^\p{Lu}\p{Ll}+-\p{Ll}+$/u.test(text) && isSyllabic(knowledge, word);
  if (text.length === 1)
    return (
      index > 1 && has(word, CONJUNCTION) && hasLowerCase(text) && hasUpperCase(words[index + 1]?.text ?? '')
    );
  return (
    text.length === 2 &&
    index > 0 &&
    index === words.length - 1 &&
    /^\p{Lu}\p{Ll}$/u.test(text) &&
    !words[index - 1]?.commaAfter
  );
}

function caseOrdinary(knowledge: Knowledge, words: readonly Word[], index: number): string {
  const word = words[index] as Word;
  if (isVowellessSurname(words, index)) return capitalise(word.text);
  if (isWrittenAsName(knowledge, words, index)) return word.text;
  if (word.isInitial || (isRunOfInitials(word.text) && word.roles === 0 && word.evidence === 0))
    return word.text.toUpperCase();
  if (
    index > 0 &&
    index === words.length - 1 &&
    isBareInitials(words[index - 1] as Word, word) &&
    !isName(word)
  )
    return word.text;
  // As a given name, Mackenna has no prefix.
  if (
    index === 0 &&
    words.length > 1 &&
    !word.commaAfter &&
    /^(?:MAC[A-Z]+|mac[a-z]+)$/.test(word.text) &&
    has(word, ANY_GIVEN)
  )
    return capitalise(word.text);
  const small = mutationLength(knowledge, words, index);
  return small === 0
    ? caseNameWord(knowledge, word)
    : word.text.slice(0, small).toLowerCase() + caseNameWord(knowledge, word, small);
}

/** A writer who used both cases knows whether it is Van or van. Irish prefixes have one spelling. */
function isDeliberate(text: string, words: readonly Word[], word: Word): boolean {
  return (
    !isInCapitals(word.text) &&
    hasUpperCase(text) &&
    hasLowerCase(text) &&
    !words.some((other) => has(other, GAELIC))
  );
}

/** The usual capitals of repaired text: a whole name, a surname alone or an organisation. */
export function properCase(knowledge: Knowledge, text: string, isOrganisation = false): string {
  const words = splitWords(knowledge, text);
  const others = caseOtherWords(knowledge, text, words, isOrganisation);
  let result = '';
  let position = 0;
  let followsParticle = false;
  const isTurkish = keepsTurkishDots(text);
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as Word;
    let cased = others?.[index];
    const particle: string | undefined =
      cased === undefined && word.roles !== 0
        ? particleTerm(knowledge, words, index, followsParticle)
        : undefined;
    if (particle) cased = isDeliberate(text, words, word) ? word.text : copyCase(word.text, particle);
    followsParticle = particle !== undefined && has(word, PARTICLE | LINK) && !word.commaAfter;
    cased ??= caseOrdinary(knowledge, words, index);
    const tail =
      word.hasPunctuation && !others?.[index] ? particleAfterHyphen(knowledge, words, index) : undefined;
    if (tail) {
      const term = openingTerm(knowledge, undefined, tail, words[index + 1], undefined);
      const ending = isDeliberate(text, words, tail) ? tail.text : copyCase(tail.text, term);
      cased = cased.slice(0, -ending.length) + ending;
      followsParticle = true;
    }
    if (isTurkish && !has(word, ENGLISH_SURNAME) && word.roles === 0)
      cased = withTurkishDots(word.text, cased);
    if (cased === word.text) continue;
    result += text.slice(position, word.start) + cased;
    position = word.start + word.text.length;
  }
  return position === 0 ? text : result + text.slice(position);
}
