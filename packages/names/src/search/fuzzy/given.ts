import { agree, FEWER_GIVEN, GIVEN_DIFFER, INITIAL } from '../compare.ts';
import { both, DIFFERENT, OUTCOMES, SAME, type Step, step, stronger } from '../steps.ts';
import type { GivenWord } from './given-words.ts';
import { findSlip } from './slips.ts';
import { soundDistance } from './sound-distance.ts';
import { sharesOutline } from './sounds.ts';

/** A short form has at least this many letters of its name. */
export const SHORTEST_CLIPPING = 3;
const NICKNAME = OUTCOMES.indexOf('nickname');
const SECOND_NAME = step('initials', 0.75, 'one person is known by a later given name of the other');

/** Two forms of one name agree. Links do not chain, so Pat does not lead from Patrick to Patricia. */
function byList(a: GivenWord, b: GivenWord): Step | undefined {
  let best: Step | undefined;
  for (const [head, link] of a.heads)
    if (b.heads.has(head)) best = stronger(both(link ?? SAME, b.heads.get(head) ?? SAME), best);
  return best;
}

/** An ending tells a woman's name from a man's: Paula, Simone, Roberta. */
const addsEnding = (short: string, long: string): boolean =>
  long.startsWith(short) && /^.?[AE]$/.test(long.slice(short.length));
const differInEnding = (a: string, b: string): boolean =>
  addsEnding(a, b) ||
  addsEnding(b, a) ||
  (a.slice(0, -1) === b.slice(0, -1) && /^(?:A[EIO]|[EIO]A)$/.test(a.slice(-1) + b.slice(-1)));

const vowelsOf = ({ key }: GivenWord): string => key.replace(/Y/g, 'I').replace(/[^AEIOU]/g, '');

function bySound(a: GivenWord, b: GivenWord): Step | undefined {
  const isTransliterated = a.isCyrillic !== b.isCyrillic;
  const how = isTransliterated ? 'are alike in Latin letters' : 'sound alike';
  const alike = (weight: number): Step => step('variant', weight, `${a.text} and ${b.text} ${how}`);
  if (a.spellings.some((key) => b.spellings.includes(key))) return alike(0.96);
  if (differInEnding(a.key, b.key) || Math.min(a.key.length, b.key.length) < 3) return undefined;
  const areKnown = a.isKnown && b.isKnown && !isTransliterated;
  if (a.sound === b.sound && (!areKnown || vowelsOf(a) === vowelsOf(b))) return alike(0.9);
  if (!sharesOutline(a, b)) return undefined;
  const length = Math.min(a.key.length, b.key.length);
  const allowed = isTransliterated
    ? 0.65
    : a.heads.size > 0 && b.heads.size > 0
      ? -1
      : length < 5 || areKnown
        ? 0.15
        : 0.4;
  return soundDistance(a.sound, b.sound, allowed, 'exacting') <= allowed ? alike(0.8) : undefined;
}

/** A word that the list has only as a pet form, or not at all. Paul is a full name, and no short Pauline. */
export const mayBeClipped = ({ key, heads }: GivenWord): boolean =>
  key.length >= SHORTEST_CLIPPING && [...heads.values()].every((link) => link?.rank === NICKNAME);

/** Gwyn for Gwynfor. */
function byClipping(short: GivenWord, long: GivenWord): Step | undefined {
  const isClipped =
    long.key.length >= short.key.length + 2 &&
    long.key.startsWith(short.key) &&
    !addsEnding(short.key, long.key) &&
    mayBeClipped(short);
  return isClipped ? step('nickname', 0.75, `${short.text} may be short for ${long.text}`) : undefined;
}

function bySlip(a: GivenWord, b: GivenWord): Step | undefined {
  const slip = a.isKnown && b.isKnown ? undefined : findSlip(a.key, b.key);
  if (!slip || differInEnding(a.key, b.key)) return undefined;
  const shortest = (slip.isTypical ? 4 : 5) + (slip.isAtStart ? 2 : 0) + (a.isKnown || b.isKnown ? 0 : 2);
  return slip.length < shortest
    ? undefined
    : step('typo', 0.74, `${a.text} and ${b.text} are one slip of the keys apart`);
}

function compareWords(a: GivenWord, b: GivenWord): Step {
  if (a.key === b.key && a.isCyrillic === b.isCyrillic) return SAME;
  if (a.key.length === 1 || b.key.length === 1) return agree(a.key, b.key) ? INITIAL : GIVEN_DIFFER;
  return (
    (a.key === b.key ? undefined : byList(a, b)) ??
    bySound(a, b) ??
    byClipping(a, b) ??
    byClipping(b, a) ??
    bySlip(a, b) ??
    GIVEN_DIFFER
  );
}

/** The first words must agree, and the others of the shorter name must follow in order. */
function align(a: GivenWord[], b: GivenWord[]): Step {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  let all = short.length < long.length ? FEWER_GIVEN : SAME;
  let matched = 0;
  for (const word of long) {
    const next = short[matched];
    if (!next) break;
    const found = compareWords(next, word);
    if (found.rank === DIFFERENT && matched === 0) break;
    if (found.rank === DIFFERENT) continue;
    // A middle initial that fits takes nothing away.
    all = both(all, found === INITIAL && matched > 0 ? { ...found, weight: FEWER_GIVEN.weight } : found);
    matched++;
  }
  return matched === short.length ? all : GIVEN_DIFFER;
}

function bySecondName(short: GivenWord[], long: GivenWord[]): Step | undefined {
  const [first, second] = [short[0], long[1]];
  if (
    short.length >= long.length ||
    !first ||
    !second ||
    second.isJoined ||
    first.key.length < 2 ||
    second.key.length < 2
  )
    return undefined;
  return both(SECOND_NAME, align(short, long.slice(1)));
}

/** For given names that differ strictly. */
export function compareFuzzyGiven(a: GivenWord[], b: GivenWord[]): Step {
  if (a.length === 0 || b.length === 0) return GIVEN_DIFFER;
  return stronger(stronger(align(a, b), bySecondName(a, b)), bySecondName(b, a));
}
