import { type EditCosts, editDistance } from '../edit-distance.ts';

/* What it costs to hear one sound for another, where an unrelated consonant costs 1. sounds.ts explains the letters. */

/** Pairs of consonants that are written for each other, from the most often to the least. */
const CONFUSED: readonly (readonly [cost: number, pairs: string])[] = [
  [0.15, 'gH gc gG gK vV vW tT tH sS SZ cK cJ YJ YI'],
  [0.35, 'KG sc sZ Hc VW VF vU vF vB vg tg tD GJ JI Js WU'],
  [0.6, 'TD PB PF MN BV vM Sc SK gF gW'],
];
const NEAR_VOWELS = 'AE EI OU AO IU';
/** Consonants that are often silent. */
const FAINT = new Map(Object.entries({ H: 0.25, g: 0.25, v: 0.25, W: 0.25, J: 0.25, t: 0.5, c: 0.5 }));
/** People get the first sound of a name right more often than the rest. */
const AT_START = 1.5;

const pairOf = (a: number, b: number): number => (a < 128 && b < 128 ? a * 128 + b : 0);
let costsByPair: Float64Array | undefined;

function tabulate(): Float64Array {
  const costs = new Float64Array(128 * 128);
  for (const [cost, pairs] of [...CONFUSED, [0.2, NEAR_VOWELS] as const])
    for (const pair of pairs.split(' ')) {
      const [a, b] = [pair.charCodeAt(0), pair.charCodeAt(1)];
      costs[pairOf(a, b)] = cost;
      costs[pairOf(b, a)] = cost;
    }
  return costs;
}

/** 0 for a pair that is not listed. */
function confusion(a: string, b: string): number {
  costsByPair ??= tabulate();
  return costsByPair[pairOf(a.charCodeAt(0), b.charCodeAt(0))] as number;
}

const isVowel = (letter: string | undefined): boolean =>
  letter === 'A' || letter === 'E' || letter === 'I' || letter === 'O' || letter === 'U' || letter === 'y';

/** The stress is on the first syllable, so its vowel is the one that people hear. */
function isStressed(text: string, at: number): boolean {
  let index = at;
  while (index > 0 && isVowel(text[index - 1])) index--;
  while (index > 0 && !isVowel(text[index - 1])) index--;
  return index === 0;
}

function dropVowel(text: string, at: number): number {
  if (text[at] === 'y') return 0.55;
  if (at === text.length - 1 && !isStressed(text, at)) return 0.45;
  if ((at > 0 && isVowel(text[at - 1])) || isVowel(text.charAt(at + 1))) return 0.16;
  if (at === 0) return 1;
  return isStressed(text, at) ? 0.45 : 0.15;
}

function dropConsonant(text: string, at: number): number {
  const letter = text.charAt(at);
  if (at === 0) return letter === 'H' || letter === 'Y' ? 0.6 : AT_START;
  if (letter === 'S' && at === text.length - 1) return 0.3;
  // Gartland and Gartlan, Dowling and Dowlin.
  const mayFade =
    letter === 'D' || letter === 'T'
      ? 'LNR'.includes(text.charAt(at - 1))
      : letter === 'G' && text[at - 1] === 'N';
  return mayFade && !isVowel(text.charAt(at + 1)) ? 0.5 : (FAINT.get(letter) ?? 1);
}

/** The costs for a listener who gives these shares of attention to stressed vowels, to the others, and to consonants. */
function ear(stressed: number, unstressed: number, consonants: number): EditCosts {
  const share = (text: string, at: number): number => (isStressed(text, at) ? stressed : unstressed);
  return {
    drop: (text, at) => (isVowel(text[at]) ? share(text, at) * dropVowel(text, at) : dropConsonant(text, at)),
    change(a, atA, b, atB): number {
      const one = a.charAt(atA);
      const other = b.charAt(atB);
      if (!isVowel(one) || !isVowel(other))
        return consonants * (confusion(one, other) || 1) * (atA === 0 || atB === 0 ? AT_START : 1);
      if (isStressed(a, atA) || isStressed(b, atB)) return stressed * (confusion(one, other) || 0.3);
      return unstressed * (one === 'y' || other === 'y' ? 0.3 : 0.12);
    },
    // A vowel moves past another, or past l or r: Kerins and Kearns.
    swap(text, at): number {
      const moves = at > 0 && /^(?!LR|RL)[AEIOULR]{2}$/.test(text.slice(at, at + 2));
      return moves ? 0.3 * Math.max(1, share(text, at)) : 1;
    },
  };
}

const EARS: Readonly<Record<Ear, EditCosts>> = {
  plain: ear(1, 1, 1),
  translating: ear(0.5, 0.5, 1),
  exacting: ear(3, 1, 2),
};

/** Anglicised spellings keep little of the Irish vowels, while a vowel is all that parts Hall from Hill. */
export type Ear = 'plain' | 'translating' | 'exacting';

/** How far apart two sounds are; Infinity beyond `bound`. */
export const soundDistance = (a: string, b: string, bound: number, heardBy: Ear): number =>
  a === b ? 0 : editDistance(a, b, bound, EARS[heardBy]);
