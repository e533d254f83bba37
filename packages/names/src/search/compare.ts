import { foldKey } from '@litesets/clean';
import { splitForenames } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import type { MatchOutcome } from '../types.ts';
import type { PartKeys, SurnameKeys } from './surname-keys.ts';
import { translationKeys } from './translations.ts';

export const OUTCOMES: readonly MatchOutcome[] = [
  'exact',
  'spelling',
  'gendered',
  'particle',
  'translation',
  'initials',
  'different',
];

/** A step that makes two names agree. A higher rank is a looser step. */
export interface Step {
  rank: number;
  reason: string;
}

const step = (outcome: MatchOutcome, reason: string): Step => ({ rank: OUTCOMES.indexOf(outcome), reason });

const SAME: Step = step('exact', '');
export const RETYPED: Step = step(
  'spelling',
  'the names differ only in case, accents, punctuation, order or titles',
);
const SURNAMES_DIFFER: Step = step('different', 'the surnames differ');
const GENERATIONS_DIFFER = step('different', 'the generations differ');
export const DIFFERENT: number = SURNAMES_DIFFER.rank;
const SURNAME_SPELLING = step(
  'spelling',
  'the surnames differ only in case, accents, apostrophes, spaces or Mc/Mac',
);
const GENDERED = step('gendered', 'the surnames are forms of one Irish surname');
const PARTICLE = step('particle', 'one surname lacks the particle of the other');
const HALF = step('particle', 'one surname is a part of the other');
const TRANSLATION = step('translation', 'one surname is the Irish form of the other');
const GIVEN_SPELLING = step('spelling', 'the given names differ only in case, accents or punctuation');
const INITIAL = step('initials', 'an initial stands for a given name');
const FEWER_GIVEN = step('initials', 'one name has fewer given names');
const NO_GIVEN = step('initials', 'one name has no given name');
const GIVEN_DIFFER = step('different', 'the given names differ');

export const looser = (a: Step, b: Step): Step => (b.rank > a.rank ? b : a);
const closer = (a: Step, b: Step): Step => (b.rank < a.rank ? b : a);

function compareParts(knowledge: Knowledge, a: PartKeys, b: PartKeys): Step {
  if (a.key === b.key) return SURNAME_SPELLING;
  if (a.family === b.family) return GENDERED;
  const lacksParticle = (bare: PartKeys, full: PartKeys): boolean =>
    bare.cores.length === 0 && full.cores.includes(bare.key);
  if (lacksParticle(a, b) || lacksParticle(b, a)) return PARTICLE;
  const translates = (irish: PartKeys, english: PartKeys): boolean | undefined =>
    irish.isIrish && knowledge.index(translationKeys).toEnglish.get(irish.family)?.has(english.key);
  return translates(a, b) || translates(b, a) ? TRANSLATION : SURNAMES_DIFFER;
}

export function compareSurnames(knowledge: Knowledge, a: SurnameKeys, b: SurnameKeys): Step {
  if (a.whole === '' || b.whole === '') return SURNAMES_DIFFER;
  if (a.text === b.text) return SAME;
  if (a.whole === b.whole || foldKey(a.text) === foldKey(b.text)) return SURNAME_SPELLING;
  const [short, long] = a.parts.length <= b.parts.length ? [a.parts, b.parts] : [b.parts, a.parts];
  let best = SURNAMES_DIFFER;
  for (let offset = 0; offset + short.length <= long.length; offset++) {
    // Several parts must open or close the longer surname, which keeps the work linear.
    if (short.length > 1 && offset > 0) offset = long.length - short.length;
    const steps = short.map((part, index) => compareParts(knowledge, part, long[offset + index] as PartKeys));
    best = closer(best, steps.reduce(looser));
  }
  return short.length < long.length ? looser(best, HALF) : best;
}

export interface Forenames {
  text: string;
  keys: string[];
}

export function toForenames(text: string): Forenames {
  return { text, keys: splitForenames(text).map(foldKey).filter(Boolean) };
}

const agree = (a: string, b: string): boolean =>
  a === b || (a.length === 1 && b.startsWith(a)) || (b.length === 1 && a.startsWith(b));

/** The first given names must agree, and the others of the shorter name must follow in order. */
export function compareForenames(a: Forenames, b: Forenames): Step {
  if (a.text === b.text) return SAME;
  const [short, long] = a.keys.length <= b.keys.length ? [a.keys, b.keys] : [b.keys, a.keys];
  if (short.length === 0) return long.length === 0 ? GIVEN_SPELLING : NO_GIVEN;
  if (short[0]?.charAt(0) !== long[0]?.charAt(0)) return GIVEN_DIFFER;
  if (short.join('') === long.join('')) return GIVEN_SPELLING;
  if (!agree(short[0] as string, long[0] as string)) return GIVEN_DIFFER;
  let matched = 0;
  for (const key of long) if (matched < short.length && agree(short[matched] as string, key)) matched++;
  if (matched < short.length) return GIVEN_DIFFER;
  return short.length < long.length && short[0] === long[0] ? FEWER_GIVEN : INITIAL;
}

export function compareGenerations(a: string, b: string): Step {
  return a && b && a !== b ? GENERATIONS_DIFFER : SAME;
}
