import { foldKey } from '@litesets/clean';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { roleBits } from '../roles.ts';
import type { ParsedName } from '../types.ts';
import { both, SAME, type Step, step } from './steps.ts';

/** What tells two people of one name apart. Each is `''` where the name does not say. */
export interface Marks {
  generation: string;
  sex: string;
}

const GENERATION = roleBits('generation');
const GENERATIONS_DIFFER = step('different', 0, 'the generations differ');
const SEXES_DIFFER = step('different', 0, "one title is a man's and the other a woman's");
const ORDINALS: Readonly<Record<string, string>> = { '2ND': 'II', '3RD': 'III', '4TH': 'IV' };
const SPELLED_OUT = /^(?:ju|se)nior$/i;

/** Jnr, Jr. and Junior are one generation, and so are 3rd and III. */
function generationOf(knowledge: Knowledge, word: string): string {
  if (!(knowledge.vocabulary.get(word) & GENERATION) && !SPELLED_OUT.test(word)) return '';
  const key = foldKey(word);
  return ORDINALS[key] ?? key.replace(/^([JS]).*R$/, '$1R');
}

function generationIn(knowledge: Knowledge, text: string): string {
  if (text === '') return '';
  return text.split(' ').reduce((found, word) => found || generationOf(knowledge, word), '');
}

/** A generation may also stand in brackets or after a given name, as in Colm Jnr Hanley. The forenames come back without it. */
export function takeMarks(
  knowledge: Knowledge,
  parsed: ParsedName,
  forenames: string,
): Marks & { forenames: string } {
  const sex = '';
  const generation = generationIn(knowledge, parsed.suffix) || generationIn(knowledge, parsed.nickname);
  const last = forenames.lastIndexOf(' ');
  // Capitals there, such as JR, are initials.
  const word = last < 0 ? '' : forenames.slice(last + 1);
  const inner = word.length < 2 || /^[A-Z]\.?[A-Z]\.?$/.test(word) ? '' : generationOf(knowledge, word);
  return inner
    ? { forenames: forenames.slice(0, last), generation: generation || inner, sex }
    : { forenames, generation, sex };
}

const clash = (a: string, b: string): boolean => a !== b && a !== '' && b !== '';

export function compareMarks(a: Marks, b: Marks): Step {
  return both(
    clash(a.generation, b.generation) ? GENERATIONS_DIFFER : SAME,
    clash(a.sex, b.sex) ? SEXES_DIFFER : SAME,
  );
}
