import { hasEnding } from '../lexicon/endings.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { roleBits } from '../roles.ts';
import { has, type Word } from './words.ts';

const PATRONYM_WORD = roleBits('patronym-word');

export function isFemininePatronym(knowledge: Knowledge, word: Word): boolean {
  return hasEnding(knowledge, word.text, 'feminine-patronym');
}

/** How many words at the end of `words[0..end)` make a patronym: one for Petrovich, two for Ali ogly. */
export function patronymLength(knowledge: Knowledge, words: readonly Word[], end: number): number {
  const word = words[end - 1];
  if (end < 2 || !word || word.isInitial) return 0;
  if (has(word, PATRONYM_WORD)) return end > 2 ? 2 : 0;
  return hasEnding(knowledge, word.text, 'patronym') || isFemininePatronym(knowledge, word) ? 1 : 0;
}
