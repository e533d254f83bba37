import type { Knowledge } from '../lexicon/knowledge.ts';
import { mutationLength } from './mutation.ts';

/** Capitals for repaired text, as Irish writes them: Ó hAODHA, MAC AN tSAOIR. */
export function upperCase(knowledge: Knowledge, text: string): string {
  return text
    .split(' ')
    .map((word, index, words) => {
      // Whatever it follows, the small letter of hAodha or tUasal was meant.
      const small = /^(?:h(?=[AEIOUÁÉÍÓÚ]\p{Ll})|t(?=[SAEIOUÁÉÍÓÚ]\p{Ll}))/u.test(word)
        ? 1
        : mutationLength(knowledge, words, index);
      return word.slice(0, small).toLowerCase() + word.slice(small).toUpperCase();
    })
    .join(' ');
}
