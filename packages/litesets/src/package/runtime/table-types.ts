/** The rows of one table, with no SQL. Every call gives new objects, which are the caller's to change. */
export interface Table<Row, Key extends unknown[]> {
  /** The row with this key, or undefined. A key of several columns takes one argument for each. */
  get(...key: Key): Row | undefined;
  /** Every row, in the order of the key. */
  all(): Row[];
  /** The rows whose columns equal all these values, in the order of the key. `null` finds the empty cells. */
  where(values: Partial<Row>): Row[];
}

/** A table that declares `search`. */
export interface SearchableTable<Row, Key extends unknown[]> extends Table<Row, Key> {
  /** The rows that hold every word of `text`, best first. Case and the accents of Latin letters do not count. */
  search(text: string): Row[];
}
