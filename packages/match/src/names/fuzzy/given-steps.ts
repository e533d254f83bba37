import { GIVEN_DIFFER, INITIAL } from '../compare.ts';
import { LEVELS, SOUND_LIMITS, step } from '../levels.ts';
import { clash } from '../marks.ts';
import { both, SAME, type Step, stronger } from '../steps.ts';
import type { GivenWord } from './given-words.ts';
import { alike } from './latin.ts';
import { findSlip, isSwap, typo } from './slips.ts';
import { soundDistance } from './sound-distance.ts';
import { sharesOutline } from './sounds.ts';

/** A short form has at least this many letters of its name. */
export const SHORTEST_CLIPPING = 3;
const LANGUAGES = ['irish', 'scottish', 'latin', 'foreign'];

/** Two forms of one name agree. Links do not chain, so Pat does not lead from Patrick to Patricia. */
function byList(a: GivenWord, b: GivenWord): Step {
  let best = GIVEN_DIFFER;
  for (const [head, link] of a.heads) {
    const other = b.heads.get(head);
    if (!other) continue;
    // A Latin form stood for several English names, and is weak evidence for the forms of any one.
    const kinds = [link.kind, other.kind];
    if (
      kinds.includes('latin') &&
      kinds.some((kind) => kind === 'variant' || kind === 'pet') &&
      a.key[0] !== b.key[0]
    )
      best = stronger(best, { ...both(link.step, other.step), weight: LEVELS.formOfLatinForm[1] });
    else if (link.kind !== other.kind || !LANGUAGES.includes(link.kind))
      best = stronger(best, both(link.step, other.step));
    // Pádraig is Pádraic, but Cathal is not Cormac, although both were put into English as Charles.
    else if (sharesOutline(a, b) || a.key.slice(0, 4) === b.key.slice(0, 4))
      best = stronger(best, step('likeTranslations', `${a.text} and ${b.text} are like forms of one name`));
  }
  return best;
}

/** An ending tells a woman's name from a man's: Paula, Simone, Roberta. */
const addsEnding = (short: string, long: string): boolean =>
  long.startsWith(short) && /^.?[AE]$/.test(long.slice(short.length));
const differInEnding = ({ key: a }: GivenWord, { key: b }: GivenWord): boolean =>
  addsEnding(a, b) ||
  addsEnding(b, a) ||
  (a.slice(0, -1) === b.slice(0, -1) && /^(?:A[EIO]|[EIO]A)$/.test(a.slice(-1) + b.slice(-1)));

const vowelsOf = ({ key }: GivenWord): string => key.replace(/Y/g, 'I').replace(/[^AEIOU]/g, '');
const areListed = (a: GivenWord, b: GivenWord): boolean => a.heads.size > 0 && b.heads.size > 0;

/** The better known two names are, the less may part them: Colin is not Colleen, nor Francis Frances. */
function bySound(a: GivenWord, b: GivenWord): Step | undefined {
  const length = Math.min(a.key.length, b.key.length);
  if (length < 3 || !sharesOutline(a, b) || differInEnding(a, b)) return undefined;
  if (a.isCyrillic !== b.isCyrillic)
    return soundDistance(a.sound, b.sound, SOUND_LIMITS.transliteratedGiven, 'plain') < 1
      ? alike(a, b, 'transliterated')
      : undefined;
  const areKnown = a.isKnown && b.isKnown;
  if (a.sound === b.sound)
    return !areKnown || vowelsOf(a) === vowelsOf(b) ? alike(a, b, 'sameSound') : undefined;
  if (areListed(a, b)) return undefined;
  return soundDistance(
    a.sound,
    b.sound,
    length < 5 || areKnown ? SOUND_LIMITS.shortOrKnownGiven : SOUND_LIMITS.given,
    'exacting',
  ) < 1
    ? alike(a, b, 'nearSound')
    : undefined;
}

function byIrishSound(irish: GivenWord, other: GivenWord): Step | undefined {
  if (
    !irish.inIrish ||
    areListed(irish, other) ||
    differInEnding(irish, other) ||
    !sharesOutline(irish, other)
  )
    return undefined;
  const isNear =
    soundDistance(irish.inIrish, other.inIrish || other.sound, SOUND_LIMITS.given, 'translating') < 1;
  return isNear ? step('nearSound', `${irish.text} in Irish sounds like ${other.text}`) : undefined;
}

/** A word that the list has only as a pet form, or not at all. Paul is a full name, and no short Pauline. */
export const mayBeClipped = ({ key, heads }: GivenWord): boolean =>
  key.length >= SHORTEST_CLIPPING && [...heads.values()].every(({ kind }) => kind === 'pet');

/** Gwyn for Gwynfor. */
function byClipping(short: GivenWord, long: GivenWord): Step | undefined {
  const isClipped =
    long.key.length >= short.key.length + 2 &&
    long.key.startsWith(short.key) &&
    !addsEnding(short.key, long.key) &&
    // Qing and Qingyuan are two names.
    !(short.syllables === 1 && short.heads.size === 0) &&
    mayBeClipped(short);
  return isClipped ? step('clipped', `${short.text} may be short for ${long.text}`) : undefined;
}

function bySlip(a: GivenWord, b: GivenWord): Step | undefined {
  // One letter makes another syllable, and so another name.
  if ((a.syllables > 0 && b.syllables > 0) || differInEnding(a, b)) return undefined;
  // With nothing known of either, the first letter is too much to lose.
  if (!a.isKnown && !b.isKnown && a.key[0] !== b.key[0] && !isSwap(a.key, b.key)) return undefined;
  const known = a.isAttested && b.isAttested ? 2 : Number(a.isKnown) + Number(b.isKnown);
  return findSlip(a.key, b.key, known) ? typo(a, b) : undefined;
}

export function compareGivenWords(a: GivenWord, b: GivenWord): Step {
  if (a.key === b.key && a.isCyrillic === b.isCyrillic) return SAME;
  if (a.isInitial || b.isInitial) return a.key[0] === b.key[0] ? INITIAL : GIVEN_DIFFER;
  if (a.spellings.some((key) => b.spellings.includes(key))) return alike(a, b, 'spelledOutUmlaut');
  const listed = byList(a, b);
  if (listed.weight > LEVELS.nearSound[1]) return listed;
  if (clash(a.sex, b.sex) || (a.isPinyin && b.isPinyin)) return listed;
  if (isSwap(a.key, b.key)) return stronger(listed, bySlip(a, b) ?? bySound(a, b));
  const byRule =
    bySound(a, b) ??
    byIrishSound(a, b) ??
    byIrishSound(b, a) ??
    byClipping(a, b) ??
    byClipping(b, a) ??
    bySlip(a, b);
  return stronger(listed, byRule);
}
