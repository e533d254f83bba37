import { hasLowerCase, hasUpperCase } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { actsAsParticle, particleAfterHyphen, particleEnd } from './particles.ts';
import { has, is, type Word } from './words.ts';

const IBERIAN_GIVEN = roleBits('iberian-given');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const SPANISH_PARTICLE = roleBits('spanish-particle');
const LINK = roleBits('particle-link');
const CONJUNCTION = roleBits('conjunction');
const EAST_ASIAN = roleBits('east-asian-surname');
const OTHER_SURNAME = roleBits('surname', 'east-asian-surname');
const COMPOUND_OPENER = fieldBits('compound-opener');
const COMPOUND_CLOSER = fieldBits('compound-closer');

export interface SurnameStart {
  index: number;
  reason: string;
}

/** The particle of María del Carmen López belongs to the given name. */
function isInGivenName(words: readonly Word[], index: number): boolean {
  const end = particleEnd(words, index);
  return (
    has(words[index], SPANISH_PARTICLE) &&
    end < words.length - 1 &&
    has(words[end], IBERIAN_GIVEN) &&
    index > 0 &&
    !has(words[index - 1], IBERIAN_SURNAME) &&
    // In Ana de la Cruz Gómez it opens the first of two surnames.
    !(has(words[end], IBERIAN_SURNAME) && particleEnd(words, end) === words.length - 1)
  );
}

function firstParticle(knowledge: Knowledge, words: readonly Word[]): number {
  for (let index = 0; index < words.length - 1; index++) {
    const { roles, hasPunctuation } = words[index] as Word;
    if (roles === 0 && !hasPunctuation) continue;
    if (index > 0 && hasPunctuation && particleAfterHyphen(knowledge, words, index)) return index;
    if (!actsAsParticle(knowledge, words, index)) continue;
    const end = particleEnd(words, index);
    const opensLongerName =
      index === 0 && end < words.length - 1 && words.slice(end).some((word) => word.isInitial);
    if (!isInGivenName(words, index) && !opensLongerName) return index;
    index = end;
  }
  return -1;
}

/** The evidence that two Iberian surnames need. A sure first surname (3) needs one more sign; an unknown word (1) needs three. */
const DOUBLE_SURNAME_SCORE = 4;

/** Whether the word before the surname that starts at `start` is an Iberian surname too, and not a middle name. */
function isFirstOfTwo(words: readonly Word[], start: number): boolean {
  if (start < 2) return false;
  const candidate = words[start - 1] as Word;
  const last = words[words.length - 1] as Word;
  if (candidate.isInitial || has(words[start - 2], SPANISH_PARTICLE | LINK)) return false;
  const isSurname = has(candidate, IBERIAN_SURNAME);
  if (!isSurname && (has(candidate, ANY_GIVEN | EAST_ASIAN) || !has(last, IBERIAN_SURNAME))) return false;
  const score =
    (isSurname && !has(candidate, ANY_GIVEN) ? 3 : 1) +
    (has(last, IBERIAN_SURNAME) ? 2 : has(last, IBERIAN_GIVEN) ? 1 : has(last, OTHER_SURNAME) ? -2 : 0) +
    Number(has(words[0], IBERIAN_GIVEN)) +
    Number(start > 2 && has(words[start - 2], IBERIAN_GIVEN)) +
    Number(/[áéíóúñàèò]/i.test(candidate.text + last.text));
  return score >= DOUBLE_SURNAME_SCORE;
}

function isJoinedByConjunction(words: readonly Word[], start: number): boolean {
  if (start < 3 || !has(words[start - 1], CONJUNCTION)) return false;
  // In capitals the Y of Ortega y Gasset could be an initial.
  const isSmall = hasLowerCase(words[start - 1]?.text ?? '') && hasUpperCase(words[start]?.text ?? '');
  return (
    isSmall ||
    (!words[start - 2]?.isInitial &&
      (has(words[start - 2], IBERIAN_SURNAME) ||
        (has(words[0], IBERIAN_GIVEN) && !has(words[start - 2], ANY_GIVEN))))
  );
}

/** Whether the words from `start` on are only the end of an Arabic compound: Abdul Aziz, Nour El Dine. */
function endsCompound(words: readonly Word[], start: number): boolean {
  const previous = words[start - 1];
  return (
    start > 1 &&
    (is(previous, COMPOUND_OPENER) || (is(words.at(-1), COMPOUND_CLOSER) && !previous?.isInitial))
  );
}

/** Stage 5: where the surname starts, in words that have the given name first. */
export function findSurnameStart(knowledge: Knowledge, words: readonly Word[]): SurnameStart {
  const particle = firstParticle(knowledge, words);
  const index = particle < 0 ? words.length - 1 : particle;
  if (isJoinedByConjunction(words, index))
    return { index: index - 2, reason: 'a conjunction joins two surnames' };
  if (endsCompound(words, index)) return { index: index - 1, reason: 'an Arabic compound ends the name' };
  // A Portuguese name that ends in da Silva or de Souza is known by that alone.
  const isSpanish =
    particle > 1 &&
    has(words[particle], SPANISH_PARTICLE) &&
    has(words[0], IBERIAN_GIVEN) &&
    has(words[particle - 1], IBERIAN_SURNAME);
  if ((particle < 0 || isSpanish) && isFirstOfTwo(words, index))
    return { index: index - 1, reason: 'two Iberian surnames end the name' };
  return { index, reason: particle < 0 ? 'the last word is the surname' : 'a particle starts the surname' };
}
