import { LEVELS, SOUND_LIMITS, SOUND_PENALTY, step } from '../levels.ts';
import type { Step } from '../steps.ts';
import { alike } from './latin.ts';
import { type Ear, soundDistance } from './sound-distance.ts';
import { sharesOutline } from './sounds.ts';
import type { Form } from './surname-forms.ts';
import { areComparable, type FuzzyPart } from './surname-part.ts';

/** The share of their allowance that two forms use: 0 for one sound, and over 1 for too far. */
function strain(a: Form, b: Form, ear: Ear): number {
  if (!sharesOutline(a, b)) return Infinity;
  const allowed =
    (SOUND_LIMITS.surname + SOUND_LIMITS.perLetter * (a.sound.length + b.sound.length)) *
    SOUND_LIMITS.factor[ear];
  const detours = SOUND_LIMITS.detour * (Number(a.isCore !== b.isCore) + (a.stretch || b.stretch ? 1 : 0));
  return (detours + soundDistance(a.sound, b.sound, allowed - detours, ear)) / allowed;
}

export function bySound(a: FuzzyPart, b: FuzzyPart): Step | undefined {
  const isTranslated = a.keys.isIrish !== b.keys.isIrish;
  const ear = isTranslated ? 'translating' : a.isKnown && b.isKnown ? 'exacting' : 'plain';
  let least = Infinity;
  for (const one of a.forms)
    for (const other of b.forms) {
      // Two prefixes that agree must not make the rest seem closer.
      if (a.clan && b.clan && !(one.isCore && other.isCore)) continue;
      if (areComparable(a, one, b, other)) least = Math.min(least, strain(one, other, ear));
    }
  if (least > 1) return undefined;
  const [first, second] = b.keys.isIrish ? [b, a] : [a, b];
  const found = isTranslated
    ? step('translatedSurname', `${first.text} in Irish sounds like ${second.text}`)
    : alike(a, b, 'surnameSound');
  return { ...found, weight: LEVELS.surnameSound[1] - SOUND_PENALTY * least, isByEar: !isTranslated };
}
