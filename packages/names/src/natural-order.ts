import type { Knowledge } from './lexicon/knowledge.ts';
import { byEastAsianName } from './parse/east-asian.ts';
import type { Span, Word } from './parse/words.ts';

/** Whether a surname that was written first belongs there, as that of Mao Zedong does. */
export function leadsByCustom(knowledge: Knowledge, words: readonly Word[], { start, end }: Span): boolean {
  return start === 0 && end < words.length && byEastAsianName(knowledge, words)?.end === end;
}
