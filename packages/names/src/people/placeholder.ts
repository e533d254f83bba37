import type { Knowledge } from '../lexicon/knowledge.ts';
import { isJoiner, isNumber } from '../parse/note-words.ts';
import type { Trimmed } from '../parse/trim.ts';
import { is, isName, joinWords, type Word } from '../parse/words.ts';
import { fieldBits } from '../roles.ts';

const PLACEHOLDER = fieldBits('placeholder');
const STANDS_IN = fieldBits('office', 'sure-title', 'small-word');
/** No letters, one letter held down, or an address. */
const NO_NAME = /^\P{L}*$|^(\p{L})\1{2,}$|^xx$|@|:\/\//iu;

function isFiller(knowledge: Knowledge, word: Word): boolean {
  if (is(word, PLACEHOLDER) || isJoiner(word) || isNumber(word) || NO_NAME.test(word.text)) return true;
  if (is(word, STANDS_IN)) return !word.isInitial && !isName(word);
  return (
    /\d$/.test(word.text) && (knowledge.fieldWords.get(word.text.replace(/\d+$/, '')) & PLACEHOLDER) !== 0
  );
}

/** N/A, "To be confirmed", "Unknown Unknown", "Guest 2" or "The Secretary": text that stands where a name is missing. */
export function isPlaceholder(knowledge: Knowledge, text: string, { words }: Trimmed): boolean {
  if (words.every((word) => isFiller(knowledge, word))) return true;
  const { fieldWords } = knowledge;
  return ((fieldWords.get(text) | fieldWords.get(joinWords(words))) & PLACEHOLDER) !== 0;
}
