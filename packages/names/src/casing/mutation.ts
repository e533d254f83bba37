import { prefixedLetter } from '../irish-grammar.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { leadingParticleWords } from '../parse/split-surname.ts';
import { joinWords, toWord } from '../parse/words.ts';
import { toPart } from '../surname-parts.ts';

/** How many letters at the start of `texts[index]` are an Irish mutation, which stays small even in capitals. */
export function mutationLength(knowledge: Knowledge, texts: readonly string[], index: number): number {
  const text = texts[index] ?? '';
  if (index === 0 || !/^(?:[hHtT]|[ngdmb]h?\p{Lu})/u.test(text)) return 0;
  for (let start = Math.max(0, index - 2); start < index; start++) {
    const words = texts.slice(start, index + 1).map((word) => toWord(knowledge, word));
    if (leadingParticleWords(words) !== index - start) continue;
    const { irishFamily, stem, core } = toPart(
      knowledge,
      joinWords(words, 0, index - start),
      text.split('-', 1)[0] ?? '',
    );
    if (irishFamily === undefined) continue;
    return (
      /^\p{Ll}{1,2}(?=\p{Lu})/u.exec(text)?.[0].length ?? (stem === core ? 0 : prefixedLetter(text).length)
    );
  }
  return 0;
}
