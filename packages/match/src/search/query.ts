import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { Name } from '@litesets/names/types';
import { compareForenames, compareSurnames, type Forenames, toForenames } from '../names/compare.ts';
import { compareMarks, type Marks } from '../names/marks.ts';
import { asSurnameAlone, readings } from '../names/readings.ts';
import { DIFFERENT, OUTCOMES, SPELLING } from '../names/steps.ts';
import { type SurnameKeys, surnameKeys } from '../names/surname-keys.ts';
import type { MatchOutcome } from '../types.ts';

/** One reading of a query. */
export interface Sought {
  marks: Marks;
  surname: SurnameKeys;
  forenames: Forenames;
  /** A second reading finds its own surname, in any spelling, and nothing looser. */
  loosest: number;
}

export function readQuery(knowledge: Knowledge, query: Name): Sought[] {
  const all = [...readings(knowledge, query), ...asSurnameAlone(knowledge, query)];
  return all.map(({ surname, forenames, marks }, index) => ({
    surname: surnameKeys(knowledge, surname),
    forenames: toForenames(forenames),
    marks,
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
export function rankPerson(sought: Sought, forenames: Forenames, marks: Marks): number {
  const given = sought.forenames.keys.length === 0 ? 0 : compareForenames(sought.forenames, forenames).rank;
  return Math.max(given, compareMarks(sought.marks, marks).rank);
}

/** Orders hits by their loosest step, then by the other one. Lower is better. */
export const placeOf = (surnameRank: number, personRank: number): number =>
  Math.max(surnameRank, personRank) * OUTCOMES.length + Math.min(surnameRank, personRank);

export const NO_HIT: number = placeOf(DIFFERENT, 0);

export const outcomeAt = (place: number): MatchOutcome =>
  OUTCOMES[Math.floor(place / OUTCOMES.length)] as MatchOutcome;
