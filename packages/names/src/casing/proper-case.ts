import { hasEnding } from '../lexicon/endings.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { chooseSpan, trim } from '../parse/parse.ts';
import { actsAsParticle, isRunTogetherInCensus } from '../parse/particles.ts';
import {
  has,
  hasLowerCase,
  hasUpperCase,
  isInCapitals,
  isRunOfInitials,
  toWord,
  type Word,
} from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import { mutationLength } from './mutation.ts';
import { capitalise, caseNameWord, copyCase, termOf } from './word-case.ts';

const PARTICLE = roleBits('particle');
const LINK = roleBits('particle-link');
const GAELIC = roleBits('gaelic-prefix');
const CONJUNCTION = roleBits('conjunction');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const SURNAME = roleBits('surname');
const EAST_ASIAN = roleBits('east-asian-surname');
const SUFFIX_ROLES = ['generation', 'credential', 'suffix-or-name'];
const WORD = /[^ ,"“”„«»()[\]]+/g;

/** The vocabulary's spelling of a word that acts as a particle or a conjunction here. */
function particleTerm(
  knowledge: Knowledge,
  words: Word[],
  index: number,
  followsParticle: boolean,
  opensSurname: boolean,
): string | undefined {
  const [previous, word, next] = [words[index - 1], words[index] as Word, words[index + 1]];
  if (has(word, roleBits('patronym-word')) && previous) return word.text.toLowerCase();
  if (!next)
    return opensSurname || followsParticle
      ? termOf(knowledge, followsParticle ? 'particle-link' : 'particle', word.text)
      : undefined;
  if (has(word, CONJUNCTION)) {
    const isInitial =
      has(previous, ANY_GIVEN) || previous?.isInitial || (has(next, SURNAME) && !has(next, IBERIAN_SURNAME));
    const joinsSurnames = previous && (!isInitial || (index > 1 && has(previous, IBERIAN_SURNAME)));
    return joinsSurnames ? word.text.toLowerCase() : undefined;
  }
  if (followsParticle && has(word, LINK)) return termOf(knowledge, 'particle-link', word.text);
  if (!has(word, PARTICLE) || !(opensSurname || followsParticle || actsAsParticle(knowledge, words, index)))
    return undefined;
  const term = termOf(knowledge, 'particle', word.text) as string;
  // Families in the US census write Van Dyke, where the Dutch write van Dijk.
  if (term === 'van' && !has(next, LINK) && isRunTogetherInCensus(knowledge, word, next))
    return capitalise(term);
  // De Luca takes a capital where de Vries does not.
  if (
    hasEnding(knowledge, next.text, 'italian-surname') &&
    !has(next, IBERIAN_SURNAME | LINK) &&
    term === 'de'
  )
    return capitalise(term);
  return has(previous, IBERIAN_SURNAME | roleBits('iberian-given')) &&
    has(next, IBERIAN_SURNAME | roleBits('iberian-given') | LINK)
    ? (termOf(knowledge, 'particle-link', word.text) ?? term)
    : term;
}

/** The usual capitals of repaired text: a whole name, or a surname alone. */
export function properCase(knowledge: Knowledge, text: string): string {
  const texts = text.match(WORD) ?? [];
  const words = texts.map((word) => toWord(knowledge, word));
  const trimmed = trim(knowledge, text);
  const titles: string[] = trimmed.title.match(WORD) ?? [];
  const suffixes: string[] = trimmed.suffix.match(WORD) ?? [];
  const { start, end } = chooseSpan(knowledge, trimmed);
  // The text may be a surname alone, so Van opens one here unless an everyday surname follows.
  const mayBeSurname =
    !has(trimmed.words.at(-1), SURNAME | ANY_GIVEN | EAST_ASIAN) && trimmed.words.length === 2;
  const opener = end - start > 1 ? trimmed.words[start]?.text : mayBeSurname && trimmed.words[0]?.text;
  // A writer who used both cases knows whether it is Van or van.
  const isDeliberate = hasLowerCase(text) && hasUpperCase(text);

  let followsParticle = false;
  const cased = words.map((word, index) => {
    const isSuffix = index > 0 && suffixes.includes(word.text);
    const affixRoles = isSuffix ? SUFFIX_ROLES : titles.includes(word.text) ? ['title'] : [];
    const affix = affixRoles.map((role) => termOf(knowledge, role, word.text)).find(Boolean);
    const particle = affix
      ? undefined
      : particleTerm(knowledge, words, index, followsParticle, word.text === opener);
    followsParticle = particle !== undefined && has(word, PARTICLE | LINK);
    if (
      particle &&
      isDeliberate &&
      !isInCapitals(word.text) &&
      !has(word, GAELIC) &&
      !has(words[index - 1], GAELIC)
    )
      return word.text;
    if (affix ?? particle) return copyCase(word.text, (affix ?? particle) as string);
    if (word.isInitial || (isRunOfInitials(word.text) && word.roles === 0)) return word.text.toUpperCase();
    if (/^'[ts]$/i.test(word.text)) return word.text.toLowerCase();
    const small = mutationLength(knowledge, texts, index);
    return word.text.slice(0, small).toLowerCase() + caseNameWord(knowledge, word.text.slice(small));
  });
  let index = 0;
  return text.replace(WORD, () => cased[index++] as string);
}
