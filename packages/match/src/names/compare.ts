import { foldKey } from '@litesets/clean';
import { splitForenames } from '@litesets/names/letters';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { foldArabic } from './arabic.ts';
import { step } from './levels.ts';
import { closer, looser, SAME, type Step } from './steps.ts';
import type { PartKeys, SurnameKeys } from './surname-keys.ts';
import { isScottishForm, isTranslation } from './translations.ts';

export const SURNAMES_DIFFER: Step = step('different', 'the surnames differ');
const SURNAME_SPELLING = step(
  'retyped',
  'the surnames differ only in case, accents, apostrophes, spaces or Mc/Mac',
);
const GENDERED = step('gendered', 'the surnames are forms of one Irish surname');
export const PARTICLE: Step = step('withoutParticle', 'one surname lacks the particle of the other');
export const HALF: Step = step('halfOfSurname', 'one surname is a part of the other');
export const TRANSLATION: Step = step('translatedSurname', 'one surname is the Irish form of the other');
const SCOTTISH = step('translatedSurname', 'one surname is the Scottish Gaelic form of the other');
const GIVEN_SPELLING = step('retyped', 'the given names differ only in case, accents or punctuation');
export const INITIAL: Step = step('initial', 'an initial stands for a given name');
export const FEWER_GIVEN: Step = step('fewerGivenNames', 'one name has fewer given names');
const NO_GIVEN = step('noGivenName', 'one name has no given name');
export const GIVEN_DIFFER: Step = step('different', 'the given names differ');

export function compareParts(knowledge: Knowledge, a: PartKeys, b: PartKeys): Step {
  if (a.key === b.key) return SURNAME_SPELLING;
  if (a.family === b.family) return GENDERED;
  const lacksParticle = (bare: PartKeys, full: PartKeys): boolean =>
    bare.cores.length === 0 && full.cores.includes(bare.key);
  if (lacksParticle(a, b) || lacksParticle(b, a)) return PARTICLE;
  if (isScottishForm(knowledge, a, b) || isScottishForm(knowledge, b, a)) return SCOTTISH;
  return isTranslation(knowledge, [a], [b]) ? TRANSLATION : SURNAMES_DIFFER;
}

export function compareSurnames(knowledge: Knowledge, a: SurnameKeys, b: SurnameKeys): Step {
  if (a.whole === '' || b.whole === '') return SURNAMES_DIFFER;
  if (a.text === b.text) return SAME;
  if (a.whole === b.whole || a.folded === b.folded) return SURNAME_SPELLING;
  if (a.parts.length === 1 && b.parts.length === 1)
    return compareParts(knowledge, a.parts[0] as PartKeys, b.parts[0] as PartKeys);
  const [short, long] = a.parts.length <= b.parts.length ? [a.parts, b.parts] : [b.parts, a.parts];
  if (isTranslation(knowledge, a.parts, b.parts)) return TRANSLATION;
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
  return {
    text,
    keys: splitForenames(text)
      .map((word) => foldArabic(foldKey(word)))
      .filter(Boolean),
  };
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
