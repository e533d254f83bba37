import type { AnalysedName, AnalysedReading, Given, Surname } from './analysis.ts';
import { FEWER_GIVEN, SURNAMES_DIFFER } from './compare.ts';
import { DOUBLE_DOUBT, LEAST_SCORE, step } from './levels.ts';
import { compareMarks } from './marks.ts';
import { BY_NICKNAME, BY_SURNAME_INITIAL, SWAPPED } from './reading-kinds.ts';
import { both, closer, DIFFERENT, SAME, type Step, stronger } from './steps.ts';

export const RETYPED: Step = step(
  'retyped',
  'the names differ only in case, accents, punctuation, order or titles',
);

/** What comparing whole names needs of a `Matcher`. */
interface PartComparer {
  readonly isFuzzy: boolean;
  compareSurnames(a: Surname, b: Surname): Step;
  compareGiven(a: Given, b: Given): Step;
}

const isWholeName = ({ kind, given }: AnalysedReading): boolean => kind.via === SAME && !given.isEmpty;
const areSpeltAlike = (a: Surname, b: Surname): boolean => a === b || a.keys.whole === b.keys.whole;

/** Whether two readings may be held against each other. */
function arePaired(a: AnalysedReading, b: AnalysedReading): boolean {
  if (a.kind.isLoose && b.kind.isLoose) return a.kind !== BY_NICKNAME || b.kind !== BY_NICKNAME;
  if ((a.kind.isRearranged && !isWholeName(b)) || (b.kind.isRearranged && !isWholeName(a))) return false;
  return areSpeltAlike(a.surname, b.surname);
}

function together(surnames: Step, given: Step): Step {
  const all = both(surnames, given);
  const isDoubtful = surnames.isByEar && given.reasons.includes(FEWER_GIVEN.reasons[0] as string);
  return isDoubtful ? { ...all, weight: all.weight * DOUBLE_DOUBT } : all;
}

/** John S. and John Smith. `swapped` is a reading of `whole`. */
function bySurnameInitial(
  parts: PartComparer,
  short: AnalysedReading,
  swapped: AnalysedReading,
  whole: AnalysedName,
): Step | undefined {
  const fits =
    swapped.kind === SWAPPED &&
    swapped === whole.readings.find(({ kind }) => kind === SWAPPED) &&
    areSpeltAlike(short.surname, swapped.surname) &&
    parts.compareGiven(short.given, swapped.given).rank < DIFFERENT;
  return fits ? short.kind.via : undefined;
}

/** The best that any two readings give, however weak. A query without given names does not ask about them. */
export function bestOfReadings(parts: PartComparer, a: AnalysedName, b: AnalysedName, isQuery = false): Step {
  let best = SURNAMES_DIFFER;
  if (compareMarks(a, b) !== SAME) return best;
  for (const one of a.readings)
    for (const other of b.readings) {
      if (one.kind === BY_SURNAME_INITIAL || other.kind === BY_SURNAME_INITIAL) {
        best = stronger(
          best,
          bySurnameInitial(parts, one, other, b) ?? bySurnameInitial(parts, other, one, a),
        );
        continue;
      }
      if (!arePaired(one, other)) continue;
      const surnames = parts.compareSurnames(one.surname, other.surname);
      if (surnames.rank === DIFFERENT) continue;
      const given = isQuery && one.given.isEmpty ? SAME : parts.compareGiven(one.given, other.given);
      if (given.rank === DIFFERENT) continue;
      const all = both(together(surnames, given), both(one.kind.via, other.kind.via));
      best = parts.isFuzzy ? stronger(best, all) : closer(best, all);
    }
  return best;
}

/** Undefined where the best is too weak. Parts that are the same make an exact match only if the texts are too. */
export function asMatch(best: Step, isSameText: boolean): Step | undefined {
  if (best.weight < LEAST_SCORE) return undefined;
  if (isSameText) return SAME;
  return best === SAME ? RETYPED : best;
}
