import type { AnalysedName } from './names/analysis.ts';
import { compareMarks } from './names/marks.ts';
import { SAME } from './names/steps.ts';
import type { FuzzyOutcome } from './types.ts';

/** One person in a list. A row that names a couple makes two records. */
export interface PersonRecord {
  /** Its place among the records that are matched together. */
  id: number;
  /** The rows that it stands for. When names alone are matched, all rows with the same name are one record. */
  rows: number[];
  /** Undefined for a row that has no name, which only its other columns can match. */
  name: AnalysedName | undefined;
  /** Only records with the same scope are compared. */
  scope: string;
  /** Whether its row names other people too. */
  isShared: boolean;
  isOrganisation: boolean;
  /** When two lists are linked, only records of different sides are compared. */
  side?: 'left' | 'right';
}

export interface NamedRecord extends PersonRecord {
  name: AnalysedName;
}

export const hasName = (record: PersonRecord): record is NamedRecord => record.name !== undefined;

export const mayPair = (a: PersonRecord, b: PersonRecord): boolean =>
  a !== b && (a.side === undefined || a.side !== b.side);

export const marksClash = (a: PersonRecord, b: PersonRecord): boolean =>
  a.name !== undefined && b.name !== undefined && compareMarks(a.name, b.name) !== SAME;

/** The two of a couple are never one person. */
export const shareARow = (a: PersonRecord, b: PersonRecord): boolean =>
  a.isShared && a.side === b.side && a.rows[0] === b.rows[0];

/** A record that another one matches. */
export interface RecordMatch {
  other: PersonRecord;
  /** Higher is better. The scale is that of the matching that gave it. */
  strength: number;
}

/** What is said of two records. */
export interface Verdict {
  /** How the names match, or `evidence` where they do not and other columns decided. */
  outcome: FuzzyOutcome | 'evidence';
  reason: string;
  /** From 0 to 1. */
  score: number;
}

/** The matches among some records, whether they were found by names alone or by whole rows. */
export interface Matching<Match extends RecordMatch = RecordMatch> {
  /** How many records were in a block too large to compare in full. */
  readonly crowded: number;
  /** Best first. */
  matchesOf(record: PersonRecord): readonly Match[];
  /** Whether a record whose best match is `best` could as well be `other`. */
  isRival(best: Match, other: Match): boolean;
  mayBeOnePerson(a: PersonRecord, b: PersonRecord): boolean;
  /** The records that are taken for one person. Every record is in one cluster, and the first of each leads it. */
  clusters(): Iterable<PersonRecord[]>;
  explain(a: PersonRecord, b: PersonRecord): Verdict;
}

/** Told how far a long task has come. It is called often, so it must be cheap. */
export type Progress = (task: string, done: number, total: number) => void;
