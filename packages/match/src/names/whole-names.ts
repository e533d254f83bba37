import { FEWER_GIVEN, SURNAMES_DIFFER } from './compare.ts';
import { DOUBLE_DOUBT, LEAST_SCORE, step } from './levels.ts';
import { compareMarks, type Marks } from './marks.ts';
import { BY_NICKNAME, BY_SURNAME_INITIAL, type ReadingKind, SWAPPED } from './reading-kinds.ts';
import { both, closer, DIFFERENT, SAME, type Step, stronger } from './steps.ts';

export const RETYPED: Step = step(
  'retyped',
  'the names differ only in case, accents, punctuation, order or titles',
);

/** Compares surnames and given names, in whatever form it keeps them: a long list has numbers for them. */
export interface PartComparer<Surname, Given> {
  readonly isFuzzy: boolean;
  /** Its weight is 0 where they differ. */
  compareSurnames(a: Surname, b: Surname): Step;
  compareGiven(a: Given, b: Given): Step;
  /** Whether they have the same `keys.whole`. */
  areSpeltAlike(a: Surname, b: Surname): boolean;
  isEmpty(given: Given): boolean;
}

export interface ReadingOf<Surname, Given> {
  kind: ReadingKind;
  surname: Surname;
  given: Given;
}

export interface NameOf<Surname, Given> extends Marks {
  /** The parser's comes first. */
  readings: [ReadingOf<Surname, Given>, ...ReadingOf<Surname, Given>[]];
}

const isWholeName = <S, G>(parts: PartComparer<S, G>, { kind, given }: ReadingOf<S, G>): boolean =>
  kind.via === SAME && !parts.isEmpty(given);

/** Whether two readings may be held against each other. */
function arePaired<S, G>(parts: PartComparer<S, G>, a: ReadingOf<S, G>, b: ReadingOf<S, G>): boolean {
  if (a.kind.isLoose && b.kind.isLoose) return a.kind !== BY_NICKNAME || b.kind !== BY_NICKNAME;
  if ((a.kind.isRearranged && !isWholeName(parts, b)) || (b.kind.isRearranged && !isWholeName(parts, a)))
    return false;
  return a.surname === b.surname || parts.areSpeltAlike(a.surname, b.surname);
}

function together(surnames: Step, given: Step): Step {
  const all = both(surnames, given);
  const isDoubtful = surnames.isByEar && given.reasons.includes(FEWER_GIVEN.reasons[0] as string);
  return isDoubtful ? { ...all, weight: all.weight * DOUBLE_DOUBT } : all;
}

/** John S. and John Smith. `swapped` is a reading of `whole`. */
function bySurnameInitial<S, G>(
  parts: PartComparer<S, G>,
  short: ReadingOf<S, G>,
  swapped: ReadingOf<S, G>,
  whole: NameOf<S, G>,
): Step | undefined {
  const fits =
    swapped.kind === SWAPPED &&
    swapped === whole.readings.find(({ kind }) => kind === SWAPPED) &&
    parts.areSpeltAlike(short.surname, swapped.surname) &&
    parts.compareGiven(short.given, swapped.given).rank < DIFFERENT;
  return fits ? short.kind.via : undefined;
}

/** The best that any two readings give, however weak. A query without given names does not ask about them. */
export function bestOfReadings<S, G>(
  parts: PartComparer<S, G>,
  a: NameOf<S, G>,
  b: NameOf<S, G>,
  isQuery = false,
): Step {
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
      if (!arePaired(parts, one, other)) continue;
      const surnames = parts.compareSurnames(one.surname, other.surname);
      if (surnames.rank === DIFFERENT) continue;
      const given = isQuery && parts.isEmpty(one.given) ? SAME : parts.compareGiven(one.given, other.given);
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
