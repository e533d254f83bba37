import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { Surname } from '../analysis.ts';
import { compareParts, HALF, PARTICLE, SURNAMES_DIFFER, TRANSLATION } from '../compare.ts';
import { step } from '../levels.ts';
import { clash } from '../marks.ts';
import { both, DIFFERENT, SAME, type Step, stronger } from '../steps.ts';
import { findSlip, isSwap, typo } from './slips.ts';
import { areComparable, type FuzzyPart } from './surname-part.ts';
import { bySound } from './surname-sound.ts';

const REORDERED = step('reorderedSurnames', 'the parts of the surnames are in another order');

function byList(a: FuzzyPart, b: FuzzyPart): Step | undefined {
  let best: Step | undefined;
  for (const [group, isIndirect] of a.groups) {
    const isOtherIndirect = b.groups.get(group);
    if (isOtherIndirect === undefined) continue;
    const listed = step('listedSurname', `${a.text} and ${b.text} are listed as forms of one surname`);
    const detour = a.keys.isIrish !== b.keys.isIrish ? TRANSLATION : PARTICLE;
    best = stronger(
      isIndirect || isOtherIndirect ? { ...listed, weight: listed.weight * detour.weight } : listed,
      best,
    );
  }
  return best;
}

function bySlip(a: FuzzyPart, b: FuzzyPart, isSwapOnly: boolean): Step | undefined {
  const known = Number(a.isKnown) + Number(b.isKnown);
  for (const one of a.forms)
    for (const other of b.forms) {
      if (isSwapOnly && !isSwap(one.letters, other.letters)) continue;
      if (findSlip(one.letters, other.letters, known) && areComparable(a, one, b, other))
        return one.isCore === other.isCore ? typo(a, b) : both(typo(a, b), PARTICLE);
    }
  return undefined;
}

function compareFuzzyParts(knowledge: Knowledge, a: FuzzyPart, b: FuzzyPart): Step {
  const strict = compareParts(knowledge, a.keys, b.keys);
  if (strict.rank < DIFFERENT) return a.text === b.text ? SAME : strict;
  if (clash(a.clan, b.clan)) return SURNAMES_DIFFER;
  // Pinyin spells each syllable in one way, so Zhang is not Zhuang.
  if (a.isPinyin && b.isPinyin) return byList(a, b) ?? SURNAMES_DIFFER;
  // Sullvian also sounds like Sullivan, but nobody spells it so by ear.
  return byList(a, b) ?? bySlip(a, b, true) ?? bySound(a, b) ?? bySlip(a, b, false) ?? SURNAMES_DIFFER;
}

/** Each part of the shorter must agree with a part of the other, in the same order. */
function align(knowledge: Knowledge, short: FuzzyPart[], long: FuzzyPart[]): Step {
  let best = SURNAMES_DIFFER;
  for (let offset = 0; offset + short.length <= long.length; offset++) {
    const steps = short.map((part, index) =>
      compareFuzzyParts(knowledge, part, long[offset + index] as FuzzyPart),
    );
    best = stronger(best, steps.reduce(both));
  }
  return short.length < long.length ? both(best, HALF) : best;
}

/** For surnames that differ strictly. */
export function compareFuzzySurnames(knowledge: Knowledge, a: Surname, b: Surname): Step {
  const [short, long] = a.parts.length <= b.parts.length ? [a.parts, b.parts] : [b.parts, a.parts];
  if (short.length === 0) return SURNAMES_DIFFER;
  const inOrder = align(knowledge, short, long);
  // Only with hyphens, since García López and López García are of two families.
  if (short.length === 1 || !a.text.includes('-') || !b.text.includes('-')) return inOrder;
  return stronger(inOrder, both(align(knowledge, short.toReversed(), long), REORDERED));
}
