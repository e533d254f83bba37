import { hasLowerCase, hasUpperCase, isRunOfInitials } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import { attachedLength } from './attached-particle.ts';
import type { Span } from './words.ts';
import { has, isName, isOnlyGiven, isOnlySurname, type Word } from './words.ts';

const PARTICLE = roleBits('particle');
const EAST_ASIAN = roleBits('east-asian-surname');

/** CJ after a surname, as medical journals write it. Two capitals after a Chinese given name are a surname. */
export function isBareInitials(previous: Word, word: Word): boolean {
  if (word.text.length > 4 || !word.isIrregular || !/^[A-Z]{2,3}\.?$/.test(word.text)) return false;
  const text = word.text.replace('.', '');
  if (isRunOfInitials(text) && !isName(word)) return true;
  if (!hasLowerCase(previous.text)) return false;
  if (!isName(word)) return text.length === 2 || isOnlySurname(previous);
  return text.length === 2 && isOnlySurname(previous) && !has(previous, EAST_ASIAN);
}

/** Whether `words[0..end)` are a surname, given that initials follow them. */
function isSurname(knowledge: Knowledge, words: readonly Word[], end: number): boolean {
  const [first, second] = words as [Word, Word];
  if (end > 1 && has(first, PARTICLE)) return end > 2 || !hasUpperCase(first.text) || !has(second, ANY_GIVEN);
  if (isOnlyGiven(first)) return false;
  if (end > 1) return end === 2 && isOnlySurname(first) && !has(second, ANY_GIVEN);
  // One bare letter after an unknown word is too little: in south India it stands for the surname.
  return (
    second.text.length > 1 || words.length > 2 || first.isSurname || attachedLength(knowledge, first.text) > 0
  );
}

/** Reid J.R., Hanley CJ and de la Rosa P, but not Nuala B. */
export function byTrailingInitials(knowledge: Knowledge, words: readonly Word[]): Span | undefined {
  let end = words.length - 1;
  const last = words[end] as Word;
  if (!last.isInitial && !isBareInitials(words[end - 1] as Word, last)) return undefined;
  while (end > 0 && words[end - 1]?.isInitial) end--;
  return end > 0 && isSurname(knowledge, words, end)
    ? { start: 0, end, reason: 'initials follow the surname' }
    : undefined;
}
