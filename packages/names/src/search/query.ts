import type { Knowledge } from '../lexicon/knowledge.ts';
import type { MatchOutcome, Name } from '../types.ts';
import {
  compareForenames,
  compareGenerations,
  compareSurnames,
  DIFFERENT,
  type Forenames,
  OUTCOMES,
  toForenames,
} from './compare.ts';
import { allReadings, asWritten } from './readings.ts';
import { type SurnameKeys, surnameKeys } from './surname-keys.ts';

/** One reading of a query. */
export interface Sought {
  surname: SurnameKeys;
  forenames: Forenames;
  generation: string;
  /** A second reading finds its own surname, in any spelling, and nothing looser. */
  loosest: number;
}

const SPELLING = OUTCOMES.indexOf('spelling');

export function readQuery(knowledge: Knowledge, query: Name): Sought[] {
  return allReadings(knowledge, query).map(({ surname, forenames, generation }, index) => ({
    surname: surnameKeys(knowledge, surname),
    forenames: toForenames(forenames),
    generation,
    loosest: index === 0 ? DIFFERENT - 1 : SPELLING,
  }));
}

/** `isSecond` is for a record's second reading, which is held to the same bound as a query's. */
export function rankSurname(
  knowledge: Knowledge,
  sought: Sought,
  surname: SurnameKeys,
  isSecond: boolean,
): number {
  const { rank } = compareSurnames(knowledge, sought.surname, surname);
  return rank > (isSecond ? SPELLING : sought.loosest) ? DIFFERENT : rank;
}

/** A query without given names does not ask about them. */
export function rankForenames(sought: Sought, forenames: Forenames, generation: string): number {
  const given = sought.forenames.keys.length === 0 ? 0 : compareForenames(sought.forenames, forenames).rank;
  return Math.max(given, compareGenerations(sought.generation, generation).rank);
}

/** Orders hits by their loosest step, then by the other one. Lower is better. */
export const scoreOf = (surnameRank: number, forenameRank: number): number =>
  Math.max(surnameRank, forenameRank) * OUTCOMES.length + Math.min(surnameRank, forenameRank);

export const NO_HIT = scoreOf(DIFFERENT, 0);

/** Parts that agree after repair are exact only if the record holds the query as it was typed. */
export function refineExact(score: number, query: Name, name: Name): number {
  return score === 0 && !asWritten(name).includes(asWritten(query).trim()) ? scoreOf(SPELLING, 0) : score;
}

export const outcomeOf = (score: number): MatchOutcome =>
  OUTCOMES[Math.floor(score / OUTCOMES.length)] as MatchOutcome;
