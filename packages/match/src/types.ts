import type { LimitOptions } from '@litesets/names/types';

/** The loosest step that was needed to make two names agree, from closest to loosest. */
export type MatchOutcome =
  'exact' | 'spelling' | 'gendered' | 'particle' | 'translation' | 'initials' | 'different';

/** With `fuzzy`, three looser steps come before `different`. */
export type FuzzyOutcome = MatchOutcome | 'nickname' | 'variant' | 'typo';

export interface FuzzyOptions {
  /** Also accept pet forms, translated given names, spelling variants, swapped fields and one typo. */
  fuzzy?: boolean;
}

export interface Match {
  outcome: MatchOutcome;
  reasons: string[];
}

export interface FuzzyMatch {
  outcome: FuzzyOutcome;
  reasons: string[];
  /** From 0 to 1, for ranking. It is no probability. */
  score: number;
}

export interface SearchHit<Item> {
  item: Item;
  outcome: MatchOutcome;
}

export interface FuzzyHit<Item> {
  item: Item;
  outcome: FuzzyOutcome;
  score: number;
}

export interface NameIndex<Item> {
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
  // biome-ignore lint/suspicious/noExplicitAny: the two drivers type their callbacks differently
  function(name: string, options: any, implementation: (...values: any[]) => any): unknown;
}
