import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import { actsAsParticle, particleEnd } from './particles.ts';
import { has, type Word } from './words.ts';

const IBERIAN_GIVEN = roleBits('iberian-given');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const SPANISH_PARTICLE = roleBits('spanish-particle');
const CONJUNCTION = roleBits('conjunction');
const OTHER_SURNAME = roleBits('surname', 'east-asian-surname');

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
    has(words[index - 1], IBERIAN_GIVEN)
  );
}

function firstParticle(knowledge: Knowledge, words: readonly Word[]): number {
  for (let index = 0; index < words.length - 1; index++) {
    if (!actsAsParticle(knowledge, words, index)) continue;
    const end = particleEnd(words, index);
    const opensLongerName =
      index === 0 && end < words.length - 1 && words.slice(end).some((word) => word.isInitial);
    if (!isInGivenName(words, index) && !opensLongerName) return index;
    index = end;
  }
  return -1;
}

/** Whether the word before the last surname, which starts at `start`, is the first of two Iberian surnames. */
function isFirstOfTwo(words: readonly Word[], start: number): boolean {
  const [first, candidate, last] = [words[0], words[start - 1] as Word, words.at(-1)];
  if (start < 2 || candidate.isInitial || (start < words.length - 1 && !has(words[start], SPANISH_PARTICLE)))
    return false;
  if (has(words[start - 2], SPANISH_PARTICLE | roleBits('particle-link'))) return false;
  const hasIberianGiven = has(first, IBERIAN_GIVEN);
  const endsIberian = has(last, IBERIAN_SURNAME);
  if (has(candidate, IBERIAN_SURNAME)) {
    return (
      endsIberian ||
      (hasIberianGiven &&
        !has(last, OTHER_SURNAME) &&
        (!has(candidate, ANY_GIVEN) || !has(first, roleBits('given'))))
    );
  }
  return hasIberianGiven && endsIberian && !has(candidate, ANY_GIVEN | OTHER_SURNAME);
}

function isJoinedByConjunction(words: readonly Word[], start: number): boolean {
  const joiner = words[start - 1];
  if (start < 3 || !has(joiner, CONJUNCTION)) return false;
  // In capitals the Y of Ortega y Gasset could be an initial.
  const isSmall =
    joiner?.text !== joiner?.text.toUpperCase() && words[start]?.text !== words[start]?.text.toLowerCase();
  return (
    isSmall ||
    (!words[start - 2]?.isInitial &&
      (has(words[start - 2], IBERIAN_SURNAME) ||
        (has(words[0], IBERIAN_GIVEN) && !has(words[start - 2], ANY_GIVEN))))
  );
}

/** Stage 5: where the surname starts, in words that have the given name first. */
export function findSurnameStart(knowledge: Knowledge, words: readonly Word[]): SurnameStart {
  const particle = firstParticle(knowledge, words);
  const index = particle < 0 ? words.length - 1 : particle;
  if (isJoinedByConjunction(words, index))
    return { index: index - 2, reason: 'a conjunction joins two surnames' };
  if (isFirstOfTwo(words, index)) return { index: index - 1, reason: 'two Iberian surnames end the name' };
  return { index, reason: particle < 0 ? 'the last word is the surname' : 'a particle starts the surname' };
}
