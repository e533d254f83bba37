import type { Knowledge } from '../lexicon/knowledge.ts';
import { splitWords } from '../parse/words.ts';
import { mutationLength } from './mutation.ts';
import { keepsTurkishDots } from './turkish.ts';

/** Whatever it follows, the small letter of hAodha or tUasal was meant. */
const SMALL_LETTER = /^(?:h(?=[AEIOUÁÉÍÓÚ]\p{Ll})|t(?=[SAEIOUÁÉÍÓÚ]\p{Ll}))/u;

/** Capitals for repaired text, as Irish writes them: Ó hAODHA, MAC AN tSAOIR. */
export function upperCase(knowledge: Knowledge, written: string): string {
  const text = keepsTurkishDots(written) ? written.replaceAll('i', 'İ') : written;
  let result = '';
  let position = 0;
  splitWords(knowledge, text).forEach((word, index, words) => {
    const small = SMALL_LETTER.test(word.text) ? 1 : mutationLength(knowledge, words, index);
    result += text.slice(position, word.start).toUpperCase() + word.text.slice(0, small).toLowerCase();
    position = word.start + small;
  });
  return result + text.slice(position).toUpperCase();
}
