import { endingBits, hasEnding } from '../lexicon/endings.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { isRunTogetherInCensus } from '../parse/particles.ts';
import { has, type Word } from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import { capitalise, termOf } from './word-case.ts';

const LINK = roleBits('particle-link');
const SURNAME = roleBits('surname');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const IBERIAN = roleBits('iberian-surname', 'iberian-given');
const SPANISH = roleBits('spanish-particle');
const ITALIAN_ENDING = endingBits('italian-surname');

/** Belgian surnames kept old spellings that the Dutch ones gave up, and Belgians write De and Van. */
const FLEMISH = /AE[^S]|CKX|CQ|GHE|UY[^T]|DT$|[EON]CK/i;

/** Whether the y, i or e at `index` joins two surnames, and is not an initial. */
export function joinsSurnames(words: readonly Word[], index: number): boolean {
  const [previous, next] = [words[index - 1], words[index + 1]];
  if (!previous || !next || previous.isInitial) return false;
  if (index > 1 && has(previous, IBERIAN_SURNAME)) return true;
  return !has(previous, ANY_GIVEN) && (has(next, IBERIAN_SURNAME) || !has(next, SURNAME));
}

/** The usual spelling of a word that opens a particle: the vocabulary's, unless its neighbours show another custom. */
export function openingTerm(
  knowledge: Knowledge,
  previous: Word | undefined,
  word: Word,
  next: Word | undefined,
  core: Word | undefined,
): string {
  const term = termOf(knowledge, 'particle', word.text) ?? word.text;
  if (!next) return term;
  if (core && FLEMISH.test(core.text) && !has(core, IBERIAN) && has(word, SPANISH | ANY_GIVEN))
    return capitalise(term);
  if (has(word, SPANISH)) {
    // Between Iberian names it is small. Before an Italian one it has a capital.
    if (has(previous, IBERIAN) && has(next, IBERIAN | LINK)) return term.toLowerCase();
    return !has(next, IBERIAN_SURNAME | LINK) && hasEnding(knowledge, next.text, ITALIAN_ENDING)
      ? capitalise(term)
      : term;
  }
  // Families in the US census write Van Dyke, where the Dutch write van Dijk.
  return has(word, ANY_GIVEN) &&
    !has(next, LINK | IBERIAN_SURNAME) &&
    isRunTogetherInCensus(knowledge, word, next)
    ? capitalise(term)
    : term;
}
