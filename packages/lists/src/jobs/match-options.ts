import type { DateOrder } from '@litesets/tables';

/** A row as it stood when it was reviewed. */
export interface ReviewedRow {
  line: number;
  /** By heading. */
  cells: Record<string, string>;
}

/** Two rows that may be one person, and what a person made of them. */
export interface ReviewPair {
  /** Empty until someone has decided. */
  decision: 'same' | 'different' | '';
  /** From 0 to 1; null for a pair that was decided before. */
  score: number | null;
  reason: string;
  left: ReviewedRow;
  right: ReviewedRow;
}

export interface MatchOptions {
  fuzzy?: boolean;
  /** Weigh every column that helps. It implies `fuzzy`, and `ignore` and `decisions` imply it. */
  evidence?: boolean;
  /** Columns that are not to count as evidence, by heading or number. */
  ignore?: readonly string[];
  /** Verdicts on pairs of rows. The rows are found by their cells, not by their lines. */
  decisions?: readonly ReviewPair[];
  /** Is handed the doubtful pairs, and after them the `decisions` so far, before the first result comes. It implies `evidence`. */
  keepForReview?(pairs: ReviewPair[]): Promise<void> | void;
  /** Columns that must agree too, by heading or number. */
  within?: readonly string[];
  /** How to read 01/02/1980. */
  dates?: DateOrder;
}

export const usesEvidence = ({ evidence, ignore, decisions, keepForReview }: MatchOptions): boolean =>
  Boolean(evidence || ignore?.length || decisions || keepForReview);

export const isFuzzy = (options: MatchOptions): boolean => Boolean(options.fuzzy) || usesEvidence(options);
