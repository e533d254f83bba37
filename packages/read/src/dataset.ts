import { Connections } from './connections.ts';
import { type CheckedSql, checkSql } from './sql-text.ts';
import type { Dataset, DatasetMode, OpenOptions, Statement } from './types.ts';
import { bindValues } from './values.ts';

const MODES: readonly DatasetMode[] = ['handle', 'memory', 'per-query'];
const CACHED_STATEMENTS = 100;

function createStatement(connections: Connections, checked: CheckedSql): Statement {
  const run = connections.runner(checked.sql);
  const all = (parameters: unknown[], shape: 'toObject' | 'toArray'): never =>
    run((query) =>
      query.statement.all(...bindValues(checked, parameters)).map<unknown>(query[shape]),
    ) as never;
  const first = (parameters: unknown[], shape: 'toObject' | 'toArray'): unknown =>
    run((query) => {
      const row = query.statement.get(...bindValues(checked, parameters));
      return row && query[shape](row);
    });
  return {
    all: (...parameters) => all(parameters, 'toObject'),
    arrays: (...parameters) => all(parameters, 'toArray'),
    first: (...parameters) => first(parameters, 'toObject') as never,
    value: (...parameters) => (first(parameters, 'toArray') as never[] | undefined)?.[0],
    iterate: (...parameters) => connections.iterate(checked.sql, bindValues(checked, parameters)) as never,
    columns: () => run((query) => query.columns.map((column) => ({ ...column }))),
  };
}

/** SQL over a carried file, always read-only, with the same results on either driver. */
export function openDataset(options: OpenOptions & { path: string; newestFormat?: number }): Dataset {
  const { path, mode = 'handle' } = options;
  if (!MODES.includes(mode))
    throw new RangeError(`The mode must be one of ${MODES.join(', ')}, not "${mode}".`);
  const connections = new Connections({ ...options, inMemory: mode === 'memory' }, mode !== 'per-query');
  const cache = new Map<string, Statement>();
  const statement = (sql: string): Statement => {
    if (cache.size > CACHED_STATEMENTS) cache.clear();
    const found = cache.get(sql) ?? createStatement(connections, checkSql(sql));
    cache.set(sql, found);
    return found;
  };
  return {
    path,
    mode,
    all: (sql, ...parameters) => statement(sql).all(...parameters),
    iterate: (sql, ...parameters) => statement(sql).iterate(...parameters),
    first: (sql, ...parameters) => statement(sql).first(...parameters),
    value: (sql, ...parameters) => statement(sql).value(...parameters),
    arrays: (sql, ...parameters) => statement(sql).arrays(...parameters),
    columns: (sql) => statement(sql).columns(),
    prepare(sql: string): Statement {
      const prepared = statement(sql);
      // Compiles now, so that a mistake in the SQL shows here and not at first use.
      prepared.columns();
      return prepared;
    },
    close: () => connections.close(),
  };
}
