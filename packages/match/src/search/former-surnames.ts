import { repairText } from '@litesets/clean';
import { hasLowerCase, isInCapitals } from '@litesets/names/letters';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { isFields } from '@litesets/names/parse/fields';
import { has, splitWords, wordsBeforeComma } from '@litesets/names/parse/words';
import { roleBits } from '@litesets/names/roles';
import type { Name, ParsedName } from '@litesets/names/types';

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
