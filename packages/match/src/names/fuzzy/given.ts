import type { Given } from '../analysis.ts';
import { FEWER_GIVEN, GIVEN_DIFFER, INITIAL } from '../compare.ts';
import { step } from '../levels.ts';
import { both, DIFFERENT, outcomeOf, SAME, type Step, stronger } from '../steps.ts';
import { compareGivenWords } from './given-steps.ts';
import type { GivenWord } from './given-words.ts';

const SECOND_NAME = step('laterGivenName', 'one person is known by a later given name of the other');

/** The first words must agree, and the others of the shorter name must follow in order. */
function align(a: GivenWord[], b: GivenWord[]): Step {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  let all = short.length < long.length ? FEWER_GIVEN : SAME;
  let matched = 0;
  for (const word of long) {
    const next = short[matched];
    if (!next) break;
    const found = compareGivenWords(next, word);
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
    first.isInitial ||
    second.isInitial
  )
    return undefined;
  return both(SECOND_NAME, align(short, long.slice(1)));
}

function byJoining(split: Given, { words }: Given): Step | undefined {
  const joined = words.length === 1 ? split.joined : undefined;
  const found = joined && compareGivenWords(joined, words[0] as GivenWord);
  return found && outcomeOf(found.rank) === 'variant' ? found : undefined;
}

/** For given names that differ strictly. */
export function compareFuzzyGiven(a: Given, b: Given): Step {
  if (a.words.length === 0 || b.words.length === 0) return GIVEN_DIFFER;
  const [short, long] = a.words.length <= b.words.length ? [a, b] : [b, a];
  return stronger(
    stronger(align(a.words, b.words), bySecondName(short.words, long.words)),
    byJoining(long, short),
  );
}
