import type { Knowledge } from '../lexicon/knowledge.ts';
import type { Match, MatchOutcome, Name } from '../types.ts';
import {
  compareForenames,
  compareGenerations,
  compareSurnames,
  DIFFERENT,
  looser,
  OUTCOMES,
  RETYPED,
  type Step,
  toForenames,
} from './compare.ts';
import { allReadings, asWritten, type Reading } from './readings.ts';
import { surnameKeys } from './surname-keys.ts';

function compareReadings(knowledge: Knowledge, a: Reading, b: Reading): Step[] {
  return [
    compareSurnames(knowledge, surnameKeys(knowledge, a.surname), surnameKeys(knowledge, b.surname)),
    compareForenames(toForenames(a.forenames), toForenames(b.forenames)),
    compareGenerations(a.generation, b.generation),
  ];
}

/** Pairs the readings of two names. A second reading counts only where it gives the very surname of the other name. */
function* pairs(knowledge: Knowledge, a: Name, b: Name): Generator<[Reading, Reading]> {
  const [left, right] = [allReadings(knowledge, a), allReadings(knowledge, b)];
  const whole = ({ surname }: Reading): string => surnameKeys(knowledge, surname).whole;
  for (const one of left) {
    for (const other of right)
      if ((one === left[0] && other === right[0]) || whole(one) === whole(other)) yield [one, other];
  }
}

export function matchNames(knowledge: Knowledge, a: Name, b: Name): Match {
  const rankOf = (steps: Step[]): number => steps.reduce(looser).rank;
  const candidates = Array.from(pairs(knowledge, a, b), ([one, other]) =>
    compareReadings(knowledge, one, other),
  );
  const steps = candidates.reduce((best, next) => (rankOf(next) < rankOf(best) ? next : best));
  if (asWritten(a) === asWritten(b) && rankOf(steps) < DIFFERENT) return { outcome: 'exact', reasons: [] };
  if (rankOf(steps) === 0) steps.push(RETYPED);
  const rank = rankOf(steps);
  const telling = steps.filter((step) => (rank === DIFFERENT ? step.rank === DIFFERENT : step.rank > 0));
  return { outcome: OUTCOMES[rank] as MatchOutcome, reasons: telling.map(({ reason }) => reason) };
}
