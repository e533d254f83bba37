import { hasLowerCase, hasUpperCase, isInCapitals, isRunOfInitials } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { countSuffixes, countTitles } from '../parse/affixes.ts';
import { actsAsParticle } from '../parse/particles.ts';
import { has, splitWords, type Word, wordsBeforeComma } from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import { mutationLength } from './mutation.ts';
import { joinsSurnames, openingTerm } from './particle-case.ts';
import { caseNameWord, copyCase, termOf } from './word-case.ts';

const PARTICLE = roleBits('particle');
const LINK = roleBits('particle-link');
const GAELIC = roleBits('gaelic-prefix');
const CONJUNCTION = roleBits('conjunction');
const PATRONYM_WORD = roleBits('patronym-word');
const GENERATION = roleBits('generation');
const TITLE = roleBits('title');
const EVERYDAY = ANY_GIVEN | roleBits('surname', 'east-asian-surname');
const SUFFIX_ROLES = ['generation', 'credential', 'suffix-or-name'];

/** Where the titles end, the suffixes start and the first comma stands, counted in words. */
interface Layout {
  titles: number;
  suffixes: number;
  comma: number;
  /** A writer who used both cases knows whether it is Van or van. Irish prefixes have one spelling. */
  isDeliberate: boolean;
}

function layoutOf(text: string, words: readonly Word[]): Layout {
  return {
    titles: countTitles(words),
    suffixes: words.length - countSuffixes(words, 0),
    comma: wordsBeforeComma(words),
    isDeliberate: !words.some((word) => has(word, GAELIC)) && hasLowerCase(text) && hasUpperCase(text),
  };
}

function affixTerm(
  knowledge: Knowledge,
  words: readonly Word[],
  index: number,
  { titles, suffixes }: Layout,
): string | undefined {
  const word = words[index] as Word;
  if (has(word, TITLE) && index < titles) return termOf(knowledge, 'title', word.text);
  const isSuffix = index >= suffixes || (index > 0 && word.commaAfter && has(word, GENERATION));
  return isSuffix ? SUFFIX_ROLES.map((role) => termOf(knowledge, role, word.text)).find(Boolean) : undefined;
}

/** The text may be a surname alone, or have one at either side of a comma, so more is a particle here than in parsing. */
function opensParticle(knowledge: Knowledge, words: readonly Word[], index: number, comma: number): boolean {
  if (actsAsParticle(knowledge, words, index)) return true;
  if (comma > 0 && index >= comma) return index > comma && has(words[index + 1], LINK);
  return index === 0 && (comma > 1 || (words.length === 2 && comma === 0 && !has(words[1], EVERYDAY)));
}

/** The spelling of a word that acts as a particle, a conjunction or a patronym's marker here. */
function particleTerm(
  knowledge: Knowledge,
  words: readonly Word[],
  index: number,
  { comma }: Layout,
  followsParticle: boolean,
): string | undefined {
  const word = words[index] as Word;
  if (index > 0 && (has(word, PATRONYM_WORD) || (has(word, CONJUNCTION) && joinsSurnames(words, index))))
    return word.text.toLowerCase();
  const isCore = word.commaAfter || (index === words.length - 1 && comma === 0);
  if (followsParticle && !isCore && has(word, LINK)) return termOf(knowledge, 'particle-link', word.text);
  if (!has(word, PARTICLE) || isCore || !(followsParticle || opensParticle(knowledge, words, index, comma)))
    return undefined;
  return openingTerm(knowledge, index > 0 ? words[index - 1] : undefined, word, words[index + 1]);
}

function caseOrdinary(knowledge: Knowledge, words: readonly Word[], index: number): string {
  const word = words[index] as Word;
  if (word.isInitial || (isRunOfInitials(word.text) && word.roles === 0 && word.evidence === 0))
    return word.text.toUpperCase();
  const small = mutationLength(knowledge, words, index);
  return small === 0
    ? caseNameWord(knowledge, word)
    : word.text.slice(0, small).toLowerCase() + caseNameWord(knowledge, word, small);
}

/** The usual capitals of repaired text: a whole name, or a surname alone. */
export function properCase(knowledge: Knowledge, text: string): string {
  const words = splitWords(knowledge, text);
  let result = '';
  let position = 0;
  let followsParticle = false;
  let layout: Layout | undefined;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as Word;
    let cased: string | undefined;
    let particle: string | undefined;
    if (word.roles !== 0) {
      layout ??= layoutOf(text, words);
      const affix = affixTerm(knowledge, words, index, layout);
      particle = affix ? undefined : particleTerm(knowledge, words, index, layout, followsParticle);
      const term =
        particle && layout.isDeliberate && !isInCapitals(word.text) ? word.text : (affix ?? particle);
      cased = term && copyCase(word.text, term);
    }
    followsParticle = particle !== undefined && has(word, PARTICLE | LINK) && !word.commaAfter;
    cased ??= caseOrdinary(knowledge, words, index);
    if (cased === word.text) continue;
    result += text.slice(position, word.start) + cased;
    position = word.start + word.text.length;
  }
  return position === 0 ? text : result + text.slice(position);
}
