import { checkText } from '../input.ts';
import { hasFada, hasLowerCase } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, ANY_SURNAME, roleBits } from '../roles.ts';
import type { ParseOptions, Segmentation } from '../types.ts';
import { assemble, chooseSpan } from './parse.ts';
import { patronymLength } from './patronym.ts';
import { trim } from './trim.ts';
import type { Span } from './words.ts';
import { has, type Word } from './words.ts';

const PARTICLE = roleBits('particle', 'particle-link', 'core-opener', 'conjunction');
const ALSO_A_NAME = roleBits('particle-or-name');
/** A surname of more words than this is offered only as the best reading. */
const MAX_SURNAME_WORDS = 5;

const mustBeParticle = (word: Word | undefined): boolean =>
  word !== undefined &&
  has(word, PARTICLE) &&
  (hasFada(word.text) || !(has(word, ALSO_A_NAME) || word.isInitial));

/** Records often put the surname first with no comma, above all in capitals. */
function mayLead(knowledge: Knowledge, words: readonly Word[]): boolean {
  const first = words[0] as Word;
  if (has(first, roleBits('east-asian-surname')) || (has(first, ANY_SURNAME) && has(words.at(-1), ANY_GIVEN)))
    return true;
  if (words.some((word) => word.isInitial || has(word, PARTICLE))) return false;
  return (
    !has(first, ANY_GIVEN) ||
    !hasLowerCase(first.text) ||
    patronymLength(knowledge, words, 0, words.length - 1) > 0
  );
}

function* alternatives(
  knowledge: Knowledge,
  words: readonly Word[],
  best: Span,
  options?: ParseOptions,
): Generator<Span> {
  const end = words.length;
  if (words.slice(0, -1).some((word) => word.commaAfter)) return;
  if (end === 1) {
    yield { start: 0, end, reason: 'a single name may be a surname' };
    yield { start: 1, end, reason: 'a single name may be a given name' };
  }
  if (end < 2 || options?.order === 'surname-first') return;
  for (let start = end - 1; start >= Math.max(0, end - MAX_SURNAME_WORDS); start--) {
    const [previous, word] = [words[start - 1], words[start] as Word];
    if (mustBeParticle(previous) || (has(previous, PARTICLE) && has(word, PARTICLE))) continue;
    if (start === end - 1) yield { start, end, reason: 'the last word alone may be the surname' };
    else if (has(word, roleBits('particle')))
      yield { start, end, reason: `"${word.text}" may be a particle` };
    else if (
      start > 0 &&
      !word.isInitial &&
      !has(word, PARTICLE) &&
      (has(word, ANY_SURNAME) || !has(word, ANY_GIVEN))
    ) {
      yield { start, end, reason: `"${word.text}" may begin a double surname` };
    }
  }
  if (!options?.order && best.start > 0 && mayLead(knowledge, words))
    yield { start: 0, end: 1, reason: 'the surname may come first' };
}

export function segmentations(knowledge: Knowledge, name: string, options?: ParseOptions): Segmentation[] {
  const trimmed = trim(knowledge, checkText(name));
  const best = chooseSpan(knowledge, trimmed, options);
  const others = [...alternatives(knowledge, trimmed.words, best, options)].filter(
    ({ start, end }) => start !== best.start || end !== best.end,
  );
  return [best, ...others].map((span) => ({ ...assemble(knowledge, trimmed, span), reason: span.reason }));
}
