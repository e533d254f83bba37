import type { Database } from './driver.ts';
import { explainDamage } from './errors.ts';
import { type ConnectionOptions, openDatabase } from './open.ts';
import { type Declarations, Query, readDeclarations } from './query.ts';
import { readOnlyError } from './sql-text.ts';
import type { Row } from './types.ts';

/** Hands out the kept connection, or a new one each time, and explains what goes wrong on it. */
export class Connections {
  readonly #options: ConnectionOptions;
  readonly #declarations: Declarations;
  readonly #iterators = new Set<Iterator<unknown>>();
  #kept: Database | undefined;
  #closed = false;

  constructor(options: ConnectionOptions, keep: boolean) {
    this.#options = options;
    const database = openDatabase(options);
    try {
      this.#declarations = readDeclarations(database);
      if (keep) this.#kept = database;
    } catch (error) {
      throw this.#explain(error);
    } finally {
      this.#release(database);
    }
  }

  /** Returns a function that runs work on the statement, which is prepared once where the connection lasts. */
  runner(sql: string): <Result>(work: (query: Query) => Result) => Result {
    let query: Query | undefined;
    return (work) => {
      const database = this.#acquire();
      try {
        if (!query || database !== this.#kept) query = new Query(database, sql, this.#declarations);
        return work(query);
      } catch (error) {
        throw this.#explain(error);
      } finally {
        this.#release(database);
      }
    };
  }

  // Each walk has a statement of its own, so that walks can nest.
  *iterate(sql: string, values: unknown[]): Generator<Row> {
    const database = this.#acquire();
    let rows: IterableIterator<unknown[]> | undefined;
    try {
      const query = new Query(database, sql, this.#declarations);
      rows = query.statement.iterate(...values);
      this.#iterators.add(rows);
      for (const row of rows) {
        yield query.toObject(row);
        this.#assertOpen();
      }
    } catch (error) {
      throw this.#explain(error);
    } finally {
      if (rows) this.#iterators.delete(rows);
      this.#release(database);
    }
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    for (const iterator of this.#iterators) iterator.return?.();
    this.#kept?.close();
  }

  #assertOpen(): void {
    if (this.#closed) throw new Error('The dataset is closed. Open it again.');
  }

  #acquire(): Database {
    this.#assertOpen();
    return this.#kept ?? openDatabase(this.#options);
  }

  #release(database: Database): void {
    if (database !== this.#kept) database.close();
  }

  // A write behind WITH passes the text check and is stopped by SQLite or the driver.
  #explain(error: unknown): unknown {
    const isWrite =
      error instanceof Error &&
      /readonly database|statements that return data|does not return data/.test(error.message);
    return isWrite ? readOnlyError(error) : explainDamage(error, this.#options.path);
  }
}
