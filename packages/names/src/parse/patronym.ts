import { endingBits, hasEnding } from '../lexicon/endings.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { roleBits } from '../roles.ts';
import { has, type Word } from './words.ts';

const PATRONYM_WORD = roleBits('patronym-word');
const FEMININE = endingBits('feminine-patronym');
const EITHER = endingBits('patronym', 'feminine-patronym');

export function isFemininePatronym(knowledge: Knowledge, word: Word): boolean {
  return hasEnding(knowledge, word.text, FEMININE);
}

/** How many words at the end of `words[start..end)` make a patronym: one for Petrovich, two for Ali ogly. A given name is left. */
export function patronymLength(
  knowledge: Knowledge,
  words: readonly Word[],
  start: number,
  end: number,
): number {
  if (end - start < 2) return 0;
  const word = words[end - 1] as Word;
  if (has(word, PATRONYM_WORD)) return end - start > 2 ? 2 : 0;
  return hasEnding(knowledge, word.text, EITHER) ? 1 : 0;
}
