import { type Step, step } from '../steps.ts';
import { alike } from './latin.ts';
import { type Ear, soundDistance } from './sound-distance.ts';
import { sharesOutline } from './sounds.ts';
import type { Form } from './surname-forms.ts';
import { areComparable, type FuzzyPart } from './surname-part.ts';

/** How much of the usual distance each kind of pair is allowed. */
const LENIENCE: Readonly<Record<Ear, number>> = { plain: 1, translating: 1.8, exacting: 0.6 };
/** The cost of leaving out a particle, and of a form that is stretched. */
const DETOUR = 0.15;

/** The share of their allowance that two forms use: 0 for one sound, and over 1 for too far. */
function strain(a: Form, b: Form, ear: Ear): number {
  if (!sharesOutline(a, b)) return Infinity;
  const allowed = (0.35 + 0.03 * (a.sound.length + b.sound.length)) * LENIENCE[ear];
  const detours = DETOUR * (Number(a.isCore !== b.isCore) + (a.stretch || b.stretch ? 1 : 0));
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
  const weight = 0.93 - 0.2 * least;
  const [first, second] = b.keys.isIrish ? [b, a] : [a, b];
  if (isTranslated) return step('translation', weight, `${first.text} in Irish sounds like ${second.text}`);
  return alike(a, b, weight);
}
