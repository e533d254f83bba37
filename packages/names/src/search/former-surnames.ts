import { repairText } from '@litesets/clean';
import { hasLowerCase, isInCapitals } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { isFields } from '../parse/fields.ts';
import { has, splitWords, wordsBeforeComma } from '../parse/words.ts';
import { roleBits } from '../roles.ts';
import type { Name, ParsedName } from '../types.ts';

const NEVER_TAKEN = roleBits('generation', 'suffix-or-name');

/**
 * What the first release took for the surname where the parser now knows better: the last word of Xi Jinping,
 * Hanley CJ or Nuala Breen FCCA. Keys that it stored hang on that, so a query for the same name still asks for it.
 */
export function formerSurnames(knowledge: Knowledge, name: Name, parsed: ParsedName): string[] {
  if (isFields(name)) return [];
  const { surname, patronym, suffix, nickname, birthSurname } = parsed;
  const words = splitWords(knowledge, repairText(name));
  const last = words.at(-1);
  if (!last || wordsBeforeComma(words) > 0) return [];
  const wasReadSo = patronym || nickname || (isInCapitals(surname) && hasLowerCase(last.text));
  const lastWord = wasReadSo || surname.endsWith(last.text) ? [] : [last];
  const taken = [...lastWord, ...splitWords(knowledge, suffix)].filter(
    (word) => !word.isInitial && !has(word, NEVER_TAKEN),
  );
  return [...taken.map(({ text }) => text), ...(birthSurname ? [birthSurname] : [])];
}
