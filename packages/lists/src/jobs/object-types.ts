import type { FuzzyOutcome } from '@litesets/match/types';

/** Two records that may be one person. Set `decision`, and pass the pair back among the `decisions`. It can be stored as JSON. */
export interface RecordPair {
  /** Empty until someone has decided. */
  decision: 'same' | 'different' | '';
  /** From 0 to 1; null for a pair that was decided before. */
  score: number | null;
  /** What speaks for and against the pair, in words for people. */
  reason: string;
  /** `line` is the record's index plus one, and `cells` are its properties as text. */
  left: { line: number; cells: Record<string, string> };
  /** As `left`. */
  right: { line: number; cells: Record<string, string> };
}

/** Where the names are, if that is not to be found from the properties' names and values. */
export interface NameProperties {
  /** The property with the whole name. */
  column?: string;
  /** The property with the given names. */
  givenColumn?: string;
  /** The property with the middle names, or `''` for none. */
  middleColumn?: string;
  /** The property with the surname. */
  surnameColumn?: string;
  /** The property with a title such as Dr, or `''` for none. */
  titleColumn?: string;
  /** The property with a suffix such as Jr, or `''` for none. */
  suffixColumn?: string;
  /** The order of whole names, if it is not to be inferred. */
  order?: 'given-first' | 'surname-first';
}

/** The options of `mergeRecords`. */
export interface MergeRecordsOptions extends NameProperties {
  /** Properties that are not to count as evidence. */
  ignore?: readonly string[];
  /** Properties in which two records must agree to match at all. */
  within?: readonly string[];
  /** How to read a date such as 01/02/1980. */
  dates?: 'day-first' | 'month-first';
  /** Pairs from an earlier `review`, each with its `decision`. They still hold when records are edited or reordered. */
  decisions?: readonly RecordPair[];
}

/** The options of `findDuplicates`. */
export interface FindDuplicatesOptions extends MergeRecordsOptions {
  /** Also match nicknames, variants and typos. */
  fuzzy?: boolean;
  /** Also compare the other properties, such as dates of birth and e-mails. It includes `fuzzy`, and `ignore` and `decisions` turn it on. */
  evidence?: boolean;
}

/** The options of `linkRecords`. The name properties at the top hold for both lists, unless `right` is given. */
export interface LinkRecordsOptions extends FindDuplicatesOptions {
  /** Give each right record to one left record at most. */
  oneToOne?: boolean;
  /** Where the names are in the right list. */
  right?: NameProperties;
  /** The right list's own names for the `within` properties, in the same order. */
  rightWithin?: readonly string[];
}

/** What every function gives besides its results. */
export interface Findings {
  /** The pairs that may be one person but were not joined, and after them the `decisions` so far. */
  review: RecordPair[];
  /** What the command would print: which properties were used, and every guess. Line N is the record at index N - 1. */
  notes: string[];
}

/** One record in a group of duplicates. */
export interface Duplicate<Item> {
  /** The record, as it was passed in. */
  record: Item;
  /** Its place in the array. */
  index: number;
  /** How the names match, or `evidence` where they do not. Without `evidence`, null for the record that leads the group. */
  outcome: FuzzyOutcome | 'evidence' | null;
  /** Why it is in the group, in words for people. */
  reason: string;
  /** From 0 to 1, or null where `outcome` is. */
  score: number | null;
}

/** A left record with its match. */
export interface LinkedRecord<Left, Right> {
  /** The left record, as it was passed in. */
  left: Left;
  /** Null unless one right record was taken. */
  right: Right | null;
  /** The place of `right` in its array. */
  rightIndex: number | null;
  /** How the names match, or why no record was taken: `tie`, `review` or `none`. */
  outcome: FuzzyOutcome | 'evidence' | 'tie' | 'review' | 'none';
  /** Why that record was taken, or why none was, in words for people. */
  reason: string;
  /** From 0 to 1, or null where nothing matched. */
  score: number | null;
}

/** One person, out of all of their records. */
export interface MergedRecord<Item> {
  /** A new object. Its name is tidied, and its other values are those of the records, with their types. */
  record: Item;
  /** The places of the records that it was made from. */
  indexes: number[];
  /** The values that were not kept, each with the place of its record. */
  otherValues: { property: string; value: unknown; index: number }[];
}

/** The list jobs, over arrays of objects. */
export interface RecordFunctions {
  /** Groups the records that seem to be one person. A record without a duplicate is in no group. */
  findDuplicates<Item extends object>(
    records: Iterable<Item>,
    options?: FindDuplicatesOptions,
  ): Findings & { groups: Duplicate<Item>[][] };
  /** Gives every left record once, in order, with its best match on the right. `unmatched` are the right records that none took. */
  linkRecords<Left extends object, Right extends object>(
    left: Iterable<Left>,
    right: Iterable<Right>,
    options?: LinkRecordsOptions,
  ): Findings & { links: LinkedRecord<Left, Right>[]; unmatched: Right[] };
  /** Gives every person once. It always weighs the evidence, and changes none of the records. */
  mergeRecords<Item extends object>(
    records: Iterable<Item>,
    options?: MergeRecordsOptions,
  ): Findings & { people: MergedRecord<Item>[] };
}
