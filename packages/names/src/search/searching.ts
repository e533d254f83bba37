import type { Knowledge } from '../lexicon/knowledge.ts';
import type * as Types from '../types.ts';
import type { Name } from '../types.ts';
import { queryKeys, searchKeys } from './keys.ts';
import { matchNames } from './match.ts';
import { createNameIndex } from './name-index.ts';
import { registerSqlFunctions } from './sql-functions.ts';
import { suggest } from './suggest.ts';

/** The half of the library that compares and finds names. */
export interface Searching {
  /** Known surnames near a misspelling, best first; five by default. */
  suggest(surname: string, options?: Types.LimitOptions): string[];
  /** Keys to store with a record. */
  searchKeys(name: Name): string[];
  /** Keys to look for. A record matches when it has one of them. */
  queryKeys(query: Name): string[];
  matchNames(a: Name, b: Name): Types.Match;
  createNameIndex<Item>(items: Iterable<Item>, nameOf?: (item: Item) => Name): Types.NameIndex<Item>;
  /** Adds name_search_keys, name_query_keys, name_sort_key, name_surname and name_match to a SQLite handle. */
  registerSqlFunctions(database: Types.SqlFunctionHost): void;
}

export function bindSearching(knowledge: Knowledge): Searching {
  return {
    suggest: (surname, options) => suggest(knowledge, surname, options),
    searchKeys: (name) => searchKeys(knowledge, name),
    queryKeys: (query) => queryKeys(knowledge, query),
    matchNames: (a, b) => matchNames(knowledge, a, b),
    createNameIndex: (items, nameOf) => createNameIndex(knowledge, items, nameOf),
    registerSqlFunctions: (database) => registerSqlFunctions(knowledge, database),
  };
}
