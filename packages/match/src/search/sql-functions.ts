import { checkChoice } from '@litesets/names/input';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { parseName } from '@litesets/names/parse/parse';
import { sortKey } from '@litesets/names/sort';
import type { SortConvention } from '@litesets/names/types';
import type { FuzzyOptions, SqlFunctionHost } from '../types.ts';

interface SearchFunctions {
  searchKeys(name: string, options: FuzzyOptions): string[];
  queryKeys(query: string, options: FuzzyOptions): string[];
  matchNames(a: string, b: string, options: FuzzyOptions): { outcome: string; score?: number };
}

/** The last argument of a function that has a fuzzy tier. */
const optionsOf = (tier: string | undefined): FuzzyOptions => ({
  fuzzy: checkChoice('The tier', tier, ['strict', 'fuzzy']) === 'fuzzy',
});

export function registerSqlFunctions(
  knowledge: Knowledge,
  { searchKeys, queryKeys, matchNames }: SearchFunctions,
  database: SqlFunctionHost,
): void {
  if (typeof database?.function !== 'function')
    throw new TypeError('registerSqlFunctions takes a better-sqlite3 or node:sqlite database.');
  const functions: Record<string, (...texts: string[]) => string | number> = {
    name_search_keys: (name = '', tier) => JSON.stringify(searchKeys(name, optionsOf(tier))),
    name_query_keys: (query = '', tier) => JSON.stringify(queryKeys(query, optionsOf(tier))),
    name_sort_key: (name = '', convention) =>
      sortKey(knowledge, name, { convention: convention as SortConvention }),
    name_surname: (name = '') => parseName(knowledge, name).surname,
    name_match: (a = '', b = '', tier) => matchNames(a, b, optionsOf(tier)).outcome,
    name_score: (a = '', b = '') => matchNames(a, b, { fuzzy: true }).score ?? 0,
  };
  for (const [name, implementation] of Object.entries(functions)) {
    // Not "deterministic": that would allow an index on the function, which a newer dataset would corrupt.
    database.function(name, { varargs: true }, (...values: unknown[]) =>
      values.includes(null) ? null : implementation(...values.map(String)),
    );
  }
}
