import type { Knowledge } from '../lexicon/knowledge.ts';
import { parseName } from '../parse/parse.ts';
import { sortKey } from '../sort.ts';
import type { SortConvention, SqlFunctionHost } from '../types.ts';
import { queryKeys, searchKeys } from './keys.ts';
import { matchNames } from './match.ts';

export function registerSqlFunctions(knowledge: Knowledge, database: SqlFunctionHost): void {
  if (typeof database?.function !== 'function')
    throw new TypeError('registerSqlFunctions takes a better-sqlite3 or node:sqlite database.');
  const functions: Record<string, (...texts: string[]) => string> = {
    name_search_keys: (name = '') => JSON.stringify(searchKeys(knowledge, name)),
    name_query_keys: (query = '') => JSON.stringify(queryKeys(knowledge, query)),
    name_sort_key: (name = '', convention) =>
      sortKey(knowledge, name, { convention: convention as SortConvention }),
    name_surname: (name = '') => parseName(knowledge, name).surname,
    name_match: (a = '', b = '') => matchNames(knowledge, a, b).outcome,
  };
  for (const [name, implementation] of Object.entries(functions)) {
    // Not "deterministic": that would allow an index on the function, which a newer dataset would corrupt.
    database.function(name, { varargs: true }, (...values: unknown[]) =>
      values.includes(null) ? null : implementation(...values.map(String)),
    );
  }
}
