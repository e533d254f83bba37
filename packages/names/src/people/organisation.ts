import { isInCapitals } from '../letters.ts';
import { endingBits, hasEnding } from '../lexicon/endings.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import type { Trimmed } from '../parse/trim.ts';
import { has, is, isName, splitWords, type Word, wordsBeforeComma } from '../parse/words.ts';
import { ANY_GIVEN, fieldBits } from '../roles.ts';

const LEGAL_FORM = fieldBits('legal-form');
const ORGANISATION = fieldBits('organisation');
const ALSO_A_NAME = fieldBits('organisation-or-name');
const COMMON_WORD = fieldBits('common-word');
const SMALL_WORD = fieldBits('small-word');
const JOINER = fieldBits('joiner');
const ACRONYM = fieldBits('acronym');
const SURE_TITLE = fieldBits('sure-title');
const TRADE_ENDING = endingBits('trade-word');
/** A digit, a possessive or a web address. */
const NO_NAME_SHAPE = /\d|\p{L}{2}'[sS]$|[sS]'$|\.(?:com|net|org|ie)$/u;

/** The weight of evidence that makes an organisation. A given name takes one away, so Charlotte Church has only one. */
const ENOUGH = 2;
const SURE = 9;

function weigh(knowledge: Knowledge, word: Word): number {
  if (is(word, LEGAL_FORM)) return isName(word) ? 1 : SURE;
  if (word.isInitial) return 0;
  if (is(word, ORGANISATION)) return isName(word) ? 2 : SURE;
  if (is(word, ALSO_A_NAME)) return 2;
  if (is(word, COMMON_WORD)) return 1;
  if (is(word, SMALL_WORD))
    return is(word, JOINER) || isName(word) || (word.roles !== 0 && word.text.length < 3) ? 0 : 2;
  if (is(word, ACRONYM) && isInCapitals(word.text) && !isName(word)) return word.text.length > 2 ? 2 : 1;
  if ((word.hasPunctuation || word.isIrregular || word.text < 'A') && NO_NAME_SHAPE.test(word.text)) return 2;
  if (word.hasPunctuation && /[-/.&]\p{L}/u.test(word.text))
    return word.text
      .split(/[-/.&]/)
      .some(
        (half) =>
          half.length > 2 &&
          knowledge.fieldWords.get(half) & (ORGANISATION | LEGAL_FORM) &&
          !knowledge.evidence.get(half),
      )
      ? SURE
      : /^\p{L}{1,2}&\p{L}{1,2}$/u.test(word.text)
        ? 2
        : 0;
  return word.text.length > 6 && hasEnding(knowledge, word.text, TRADE_ENDING) && !isName(word) ? 2 : 0;
}

export function isOrganisation(knowledge: Knowledge, { words, pieces }: Trimmed): boolean {
  let weight = 0;
  for (const word of words) weight += weigh(knowledge, word);
  if (weight < ENOUGH) return false;
  const isTitled = pieces.some(
    ({ part, text }) => part === 'title' && splitWords(knowledge, text).some((word) => is(word, SURE_TITLE)),
  );
  const first = words[wordsBeforeComma(words)] as Word;
  if (isTitled) weight -= 2;
  else if (first.isInitial || has(first, ANY_GIVEN))
    weight -= is(first, ALSO_A_NAME | COMMON_WORD | ORGANISATION) ? 2 : 1;
  else if (words.length === 1 && isName(first)) weight--;
  return weight >= ENOUGH;
}
