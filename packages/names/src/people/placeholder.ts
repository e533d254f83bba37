import { repairText } from '@litesets/clean';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { isJoiner } from '../parse/note-words.ts';
import type { Trimmed } from '../parse/trim.ts';
import { is, isName, splitWords, type Word } from '../parse/words.ts';
import { fieldBits } from '../roles.ts';

const PLACEHOLDER = fieldBits('placeholder');
const STANDS_IN = fieldBits('office', 'sure-title', 'small-word');
/** No letters, one letter held down, or an address. */
const NO_NAME = /^\P{L}*$|^(\p{L})\1{2,}$|^xx$|@|:\/\//iu;

/** Unknown, ??? or Guest2. */
function isFiller(knowledge: Knowledge, word: Word): boolean {
  if (is(word, PLACEHOLDER)) return true;
  const { text } = word;
  if (
    !word.hasPunctuation &&
    !word.isIrregular &&
    text[0] !== text[1] &&
    text[1] !== text[2] &&
    !word.hasSign
  )
    return false;
  return NO_NAME.test(text) || (knowledge.fieldWords.get(text.replace(/\d{1,9}$/, '')) & PLACEHOLDER) !== 0;
}

/** N/A, "To be confirmed", "Unknown Unknown", "Guest 2" or "The Secretary": text that stands where a name is missing. */
export function isPlaceholder(
  knowledge: Knowledge,
  { words, pieces }: Trimmed,
  phraseRoles: number,
): boolean {
  if (words.length === 1 && words[0]?.isSurname && pieces.some(({ part }) => part === 'title')) return false;
  const standsIn = (word: Word): boolean =>
    isFiller(knowledge, word) || isJoiner(word) || (is(word, STANDS_IN) && !word.isInitial && !isName(word));
  return words.every(standsIn) || (phraseRoles & PLACEHOLDER) !== 0;
}

/** Beside a real name more is a name: the Na of Li Na, an initial X, the surname Guest. */
export function isPlaceholderCell(knowledge: Knowledge, cell: string): boolean {
  const text = repairText(cell);
  const words = splitWords(knowledge, text);
  if (
    words.length === 1 &&
    text !== 'NULL' &&
    ((isName(words[0]) && text.length > 2) || /^\p{Lu}\p{Ll}{1,2}$/u.test(text))
  )
    return false;
  return (
    (knowledge.fieldWords.get(text) & PLACEHOLDER) !== 0 || words.every((word) => isFiller(knowledge, word))
  );
}
