import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { LimitOptions, Name } from '@litesets/names/types';
import { Matcher } from '../names/matcher.ts';
import type * as Types from '../types.ts';
import { createNameIndex } from './name-index.ts';
import { isFuzzy } from './options.ts';
import { registerSqlFunctions } from './sql-functions.ts';
import { fuzzyQueryKeys, fuzzySearchKeys, queryKeys, searchKeys } from './stored-keys.ts';
import { suggest } from './suggest.ts';

/** The half of the library that compares and finds names. The signature without options stands last, where `map` and `ReturnType` look. */
export interface Searching {
  /** Known surnames near a misspelling, best first; five by default. */
  suggest(surname: string, options?: LimitOptions): string[];
  /** Keys to store with a record. With `fuzzy`, also those that a fuzzy query looks for. */
  searchKeys(name: Name, options: Types.FuzzyOptions | undefined): string[];
  /** Keys to store with a record. */
  searchKeys(name: Name): string[];
  /** Keys to look for. With `fuzzy`, they also find the candidates of a fuzzy match. */
  queryKeys(query: Name, options: Types.FuzzyOptions | undefined): string[];
  /** Keys to look for. A record matches when it has one of them. */
  queryKeys(query: Name): string[];
  /** Says whether two names can be the same person's, and why. Any outcome but `different` is a match. */
  matchNames<Fuzzy extends boolean = false>(
    a: Name,
    b: Name,
    options: { fuzzy?: Fuzzy } | undefined,
  ): Fuzzy extends true ? Types.FuzzyMatch : Types.Match;
  matchNames(a: Name, b: Name): Types.Match;
  /** Builds an index in memory for searching items by name. Give `nameOf` unless the items are names. */
  createNameIndex<Item>(items: Iterable<Item>, nameOf?: (item: Item) => Name): Types.NameIndex<Item>;
  /** Adds name_search_keys, name_query_keys, name_sort_key, name_surname, name_match and name_score to a SQLite handle. */
  registerSqlFunctions(database: Types.SqlFunctionHost): void;
  /** @internal For the list commands, which compare many names. */
  createMatcher(options?: Types.FuzzyOptions): Matcher;
}

export function bindSearching(knowledge: Knowledge): Searching {
  const createMatcher = (options?: Types.FuzzyOptions): Matcher => new Matcher(knowledge, isFuzzy(options));
  function matchNames(a: Name, b: Name, options?: Types.FuzzyOptions): Types.FuzzyMatch | Types.Match {
    const matcher = createMatcher(options);
    const { outcome, reasons, score } = matcher.explain(matcher.analyse(a), matcher.analyse(b));
    return isFuzzy(options) ? { outcome, reasons, score } : ({ outcome, reasons } as Types.Match);
  }
  const searching: Searching = {
    suggest: (surname, options) => suggest(knowledge, surname, options),
    searchKeys: (name: Name, options?: Types.FuzzyOptions) =>
      (isFuzzy(options) ? fuzzySearchKeys : searchKeys)(knowledge, name),
    queryKeys: (query: Name, options?: Types.FuzzyOptions) =>
      (isFuzzy(options) ? fuzzyQueryKeys : queryKeys)(knowledge, query),
    matchNames: matchNames as Searching['matchNames'],
    createNameIndex: (items, nameOf) => createNameIndex(knowledge, items, nameOf),
    registerSqlFunctions: (database) => registerSqlFunctions(knowledge, searching, database),
    createMatcher,
  };
  return searching;
}
