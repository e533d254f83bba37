import type { Knowledge } from '../../lexicon/knowledge.ts';
import { compareParts, HALF, PARTICLE, SURNAMES_DIFFER, TRANSLATION } from '../compare.ts';
import { both, DIFFERENT, SAME, type Step, step, stronger } from '../steps.ts';
import { findSlip, isSwap, typo } from './slips.ts';
import { clash, type FuzzyPart } from './surname-forms.ts';
import { bySound } from './surname-sound.ts';

const REORDERED = step('variant', 0.75, 'the parts of the surnames are in another order');

function byList(a: FuzzyPart, b: FuzzyPart): Step | undefined {
  let best: Step | undefined;
  for (const [group, isIndirect] of a.groups) {
    const isOtherIndirect = b.groups.get(group);
    if (isOtherIndirect === undefined) continue;
    const listed = step('variant', 0.9, `${a.text} and ${b.text} are listed as forms of one surname`);
    const detour = a.keys.isIrish !== b.keys.isIrish ? TRANSLATION : PARTICLE;
    best = stronger(
      isIndirect || isOtherIndirect ? { ...listed, weight: listed.weight * detour.weight } : listed,
      best,
    );
  }
  return best;
}

function bySlip(
  a: FuzzyPart,
  b: FuzzyPart,
  isOfKind = (_a: string, _b: string): boolean => true,
): Step | undefined {
  const known = Number(a.isKnown) + Number(b.isKnown);
  for (const one of a.forms)
    for (const other of b.forms)
      if (isOfKind(one.letters, other.letters) && findSlip(one.letters, other.letters, known))
        return one.isCore === other.isCore ? typo(a, b) : both(typo(a, b), PARTICLE);
  return undefined;
}

function compareFuzzyParts(knowledge: Knowledge, a: FuzzyPart, b: FuzzyPart): Step {
  const strict = compareParts(knowledge, a.keys, b.keys);
  if (strict.rank < DIFFERENT) return a.text === b.text ? SAME : strict;
  if (clash(a.clan, b.clan)) return SURNAMES_DIFFER;
  return byList(a, b) ?? bySlip(a, b, isSwap) ?? bySound(a, b) ?? bySlip(a, b) ?? SURNAMES_DIFFER;
}

/** For surnames that differ strictly. Each part of the shorter must agree with a part of the other, in any order. */
export function compareFuzzySurnames(knowledge: Knowledge, a: FuzzyPart[], b: FuzzyPart[]): Step {
  if (a.length === 0 || b.length === 0) return SURNAMES_DIFFER;
  const [short, long] = a.length <= b.length ? [a, [...b]] : [b, [...a]];
  let all = short.length < long.length ? HALF : SAME;
  for (const part of short) {
    const steps = long.map((other) => compareFuzzyParts(knowledge, part, other));
    const best = steps.reduce(stronger);
    if (best.rank === DIFFERENT) return SURNAMES_DIFFER;
    all = both(all, best);
    if (steps.indexOf(best) > 0 && a.length === b.length) all = both(all, REORDERED);
    long.splice(steps.indexOf(best), 1);
  }
  return all;
}
