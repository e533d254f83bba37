import { loadAddon } from './addon.ts';

/** What both drivers have in common, with rows as arrays and integers as bigints. */
export interface DriverStatement {
  run(...values: unknown[]): unknown;
  all(...values: unknown[]): unknown[][];
  get(...values: unknown[]): unknown[] | undefined;
  iterate(...values: unknown[]): IterableIterator<unknown[]>;
  columns(): { name: string; table: string | null; column: string | null; type: string | null }[];
}

export interface Database {
  prepare(sql: string): DriverStatement;
  exec(sql: string): void;
  loadExtension(path: string): void;
  close(): void;
}

type Driver = (path: string, options: { readOnly: boolean; allowExtension: boolean }) => Database;

function adapt(native: Omit<Database, 'prepare'>, prepare: (sql: string) => unknown): Database {
  return {
    prepare: prepare as Database['prepare'],
    exec: (sql) => native.exec(sql),
    loadExtension: (path) => native.loadExtension(path),
    close: () => native.close(),
  };
}

// Node 22 warns that node:sqlite is experimental. The user did not choose it, so that one warning is dropped.
function loadBuiltIn(): typeof import('node:sqlite') | undefined {
  const emitWarning = process.emitWarning;
  process.emitWarning = (warning: string | Error, ...rest: unknown[]): void => {
    if (!String(warning).includes('SQLite')) Reflect.apply(emitWarning, process, [warning, ...rest]);
  };
  try {
    return process.getBuiltinModule('node:sqlite');
  } finally {
    process.emitWarning = emitWarning;
  }
}

function builtInDriver(): Driver | undefined {
  const sqlite = loadBuiltIn();
  // Before Node 22.16 it can give neither columns nor rows as arrays.
  if (!sqlite?.StatementSync?.prototype.setReturnArrays) return undefined;
  return (path, options) => {
    const native = new sqlite.DatabaseSync(path, options);
    return adapt(native, (sql) => {
      const statement = native.prepare(sql);
      statement.setReturnArrays(true);
      statement.setReadBigInts(true);
      return statement;
    });
  };
}

function addonDriver(): Driver {
  const open = loadAddon();
  return (path, { readOnly }) => {
    const native = open(path, readOnly).defaultSafeIntegers();
    return adapt(native, (sql) => {
      const statement = native.prepare(sql);
      return statement.reader ? statement.raw() : statement;
    });
  };
}

let driver: Driver | undefined;

export const openNative: Driver = (path, options) => {
  driver ??= builtInDriver() ?? addonDriver();
  return driver(path, options);
};
