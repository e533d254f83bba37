import type { FuzzyOutcome } from '../types.ts';

/** From closest to loosest. */
export const OUTCOMES: readonly FuzzyOutcome[] = [
  'exact',
  'spelling',
  'gendered',
  'particle',
  'translation',
  'initials',
  'nickname',
  'variant',
  'typo',
  'different',
];

export const SPELLING: number = OUTCOMES.indexOf('spelling');
export const DIFFERENT: number = OUTCOMES.indexOf('different');

/** What makes two names agree, or shows that they do not. */
export interface Step {
  /** Its place in OUTCOMES. */
  rank: number;
  /** The share of the score that it leaves. */
  weight: number;
  reasons: readonly string[];
  /** No list says so: the surnames only sound alike. */
  isByEar?: boolean;
}

export const SAME: Step = { rank: 0, weight: 1, reasons: [] };

export const outcomeOf = (rank: number): FuzzyOutcome => OUTCOMES[rank] as FuzzyOutcome;
export const looser = (a: Step, b: Step): Step => (b.rank > a.rank ? b : a);
export const closer = (a: Step, b: Step): Step => (b.rank < a.rank ? b : a);

/** The one with more weight, and of equals the closer. */
export const stronger = (a: Step, b: Step | undefined): Step =>
  b && (b.weight > a.weight || (b.weight === a.weight && b.rank < a.rank)) ? b : a;

/** Two steps as one. Where the names differ, only that is told. */
export function both(a: Step, b: Step): Step {
  if (a === SAME || b === SAME) return a === SAME ? b : a;
  if ((a.rank === DIFFERENT) !== (b.rank === DIFFERENT)) return looser(a, b);
  return {
    rank: Math.max(a.rank, b.rank),
    weight: a.weight * b.weight,
    isByEar: a.isByEar || b.isByEar,
    reasons: [...a.reasons, ...b.reasons.filter((reason) => !a.reasons.includes(reason))],
  };
}

/** Rounded down, so that only an exact match has 1, and what falls short does not seem to reach LEAST_SCORE. */
export const scoreOf = ({ weight }: Step): number => Math.floor(weight * 1000 + 1e-6) / 1000;
