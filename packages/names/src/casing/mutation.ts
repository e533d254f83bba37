import { prefixedLetter } from '../irish-grammar.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { coreStart } from '../parse/split-surname.ts';
import { joinWords, type Word } from '../parse/words.ts';
import { toPart } from '../surname-parts.ts';

/** How many letters at the start of `words[index]` are an Irish mutation, which stays small even in capitals. */
export function mutationLength(knowledge: Knowledge, words: readonly Word[], index: number): number {
  if (index === 0 || words[index - 1]?.roles === 0) return 0;
  const { text } = words[index] as Word;
  if (!/^(?:[hHtT]|[ngdmb]h?\p{Lu})/u.test(text)) return 0;
  for (let start = Math.max(0, index - 3); start < index; start++) {
    if (coreStart(words, start, index + 1) !== index) continue;
    const { irishFamily, stem, core } = toPart(
      knowledge,
      joinWords(words, start, index),
      text.split('-', 1)[0] ?? '',
    );
    // An h is put before a vowel only after Ó, so one after Mac belongs to the name.
    if (irishFamily === undefined || (/^[hH]/.test(text) && irishFamily !== 'O')) continue;
    return (
      /^\p{Ll}{1,2}(?=\p{Lu})/u.exec(text)?.[0].length ?? (stem === core ? 0 : prefixedLetter(text).length)
    );
  }
  return 0;
}
