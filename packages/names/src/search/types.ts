import type { LimitOptions } from '../types.ts';

/** The loosest step that was needed to make two names agree, from closest to loosest. */
export type MatchOutcome =
  'exact' | 'spelling' | 'gendered' | 'particle' | 'translation' | 'initials' | 'different';

export interface Match {
  outcome: MatchOutcome;
  reasons: string[];
}

export interface SearchHit<Item> {
  item: Item;
  outcome: MatchOutcome;
}

export interface NameIndex<Item> {
  /** Best first; every hit unless `limit` is given. */
  search(query: string, options?: LimitOptions): SearchHit<Item>[];
}

/** The part of a better-sqlite3 or node:sqlite handle that `registerSqlFunctions` needs. */
export interface SqlFunctionHost {
  // biome-ignore lint/suspicious/noExplicitAny: the two drivers type their callbacks differently
  function(name: string, options: any, implementation: (...values: any[]) => any): unknown;
}
