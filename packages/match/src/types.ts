import type { LimitOptions } from '@litesets/names/types';

/** The loosest step that was needed to make two names agree, from closest to loosest. */
export type MatchOutcome =
  'exact' | 'spelling' | 'gendered' | 'particle' | 'translation' | 'initials' | 'different';

/** With `fuzzy`, three looser steps come before `different`. */
export type FuzzyOutcome = MatchOutcome | 'nickname' | 'variant' | 'typo';

/** Whether to match loosely. */
export interface FuzzyOptions {
  /** Also accept pet forms, translated given names, spelling variants, swapped fields and one typo. */
  fuzzy?: boolean;
}

/** The result of `matchNames`. */
export interface Match {
  /** The loosest step that was needed, or `different`. */
  outcome: MatchOutcome;
  /** Why, in words for people. The wording may change. */
  reasons: string[];
}

/** The result of `matchNames` with `fuzzy`. */
export interface FuzzyMatch {
  /** The loosest step that was needed, or `different`. */
  outcome: FuzzyOutcome;
  /** Why, in words for people. The wording may change. */
  reasons: string[];
  /** From 0 to 1, for ranking. It is no probability. */
  score: number;
}

/** An item that a search found. */
export interface SearchHit<Item> {
  /** The item, as it was put in the index. */
  item: Item;
  /** How its name matches the query. */
  outcome: MatchOutcome;
}

/** An item that a search with `fuzzy` found. */
export interface FuzzyHit<Item> {
  /** The item, as it was put in the index. */
  item: Item;
  /** How its name matches the query. */
  outcome: FuzzyOutcome;
  /** From 0 to 1, for ranking. It is not a probability. */
  score: number;
}

/** For a search box that shows results while someone types. */
export interface PrefixOptions {
  /** Also accept the start of a given name or surname. Such hits come last, with the outcome `prefix`. */
  prefix?: boolean;
}

/** A hit of a search with `prefix`. */
export type PrefixHit<Hit extends { outcome: string }> = Omit<Hit, 'outcome'> & {
  /** `prefix` where only the start of the name was typed. */
  outcome: Hit['outcome'] | 'prefix';
};

/** A set of items that can be searched by name. */
export interface NameIndex<Item> {
  /** Adds an item, which the next search can find. */
  add(item: Item): void;
  /** Removes every copy of the very item that was added, and says whether there was one. To rename, remove and add. */
  remove(item: Item): boolean;
  /** Whole matches first, and then the names that start with what was typed. */
  search<Fuzzy extends boolean = false>(
    query: string,
    options: LimitOptions & { prefix: boolean; fuzzy?: Fuzzy },
  ): PrefixHit<Fuzzy extends true ? FuzzyHit<Item> : SearchHit<Item>>[];
  /** Best first; every hit unless `limit` is given. With `fuzzy`, the highest score first. */
  search<Fuzzy extends boolean = false>(
    query: string,
    options: LimitOptions & { fuzzy?: Fuzzy },
  ): Fuzzy extends true ? FuzzyHit<Item>[] : SearchHit<Item>[];
  /** Best first; every hit unless `limit` is given. */
  search(query: string, options?: LimitOptions): SearchHit<Item>[];
}

/** The part of a better-sqlite3 or node:sqlite handle that `registerSqlFunctions` needs. */
export interface SqlFunctionHost {
  /** Registers a function that SQL can call. */
  // biome-ignore lint/suspicious/noExplicitAny: the two drivers type their callbacks differently
  function(name: string, options: any, implementation: (...values: any[]) => any): unknown;
}

/** A word of your own, such as `{ term: 'Cllr', role: 'title' }`. */
export interface VocabularyRow {
  /** The word, with the capitals that `properCase` should give it. */
  term: string;
  /** `title`, `particle`, `credential`, `given`, `surname` or any other role that the manual lists. */
  role: string;
}

/** A form of a given name, such as `{ name: 'Patrick', form: 'Packie' }`. Fuzzy matching uses it. */
export interface GivenFormRow {
  /** The full name. */
  name: string;
  /** The other way to write it. */
  form: string;
  /** `pet` by default, or `variant`, `abbreviation`, `irish`, `scottish`, `latin` or `foreign`. */
  kind?: string;
}

/** The rows that `createNames` adds to the dataset. */
export interface OwnWords {
  /** Titles, particles and other words, each with one role. */
  vocabulary?: readonly VocabularyRow[];
  /** Pet names and other forms of given names. */
  givenForms?: readonly GivenFormRow[];
}
