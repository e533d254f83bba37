/** Of a page or file, after decompression. */
export const MAX_PAGE_BYTES: number = 32 * 1024 * 1024;

/** Their parsers can need five hundred times the size of the text. */
export const MAX_YAML_OR_MARKDOWN_BYTES: number = 4 * 1024 * 1024;

/** Of all the pages that one snapshot stores. */
export const MAX_SNAPSHOT_BYTES: number = 64 * 1024 * 1024;

/** Of elements, or of JSON values. Real pages stay under 100, and parse5 slows down quadratically. */
const MAX_DEPTH = 512;

// What follows keeps a process within a heap of 4 GB, however dense the bytes are.

/** Elements and attributes, or JSON objects and arrays, of one page. */
export const MAX_NODES = 7_500_000;
const MAX_ROWS = 4_000_000;
export const MAX_CELLS = 8_000_000;
export const MAX_COLUMNS = 16_384;
/** Of all rows. Spans and nested matches repeat a page's text. */
export const MAX_CHARACTERS = 100_000_000;

export function tooLarge(what: string, limit: number = MAX_PAGE_BYTES): Error {
  return new Error(`${what} is larger than the limit of ${limit} bytes. Use a smaller page or file.`);
}

export function assertAtMost(count: number, limit: number, things: string): void {
  if (count > limit)
    throw new Error(`It has more than the limit of ${limit} ${things}. Read a smaller part, page or file.`);
}

export function assertDepth(depth: number, things: string): void {
  if (depth > MAX_DEPTH)
    throw new Error(`${things} nest deeper than the limit of ${MAX_DEPTH}. Check the page.`);
}

/** Counts rows while they are made, so that too many are refused before they fill the memory. */
export class RowBudget {
  #rows = 0;
  #cells = 0;
  #characters = 0;

  add<Row>(row: Row): Row {
    assertAtMost(++this.#rows, MAX_ROWS, 'rows');
    this.#weigh(row, 1);
    assertAtMost(this.#cells, MAX_CELLS, 'cells');
    assertAtMost(this.#characters, MAX_CHARACTERS, 'characters of text');
    return row;
  }

  /** V8 shares the shortest texts, so they cost little, except in an object so wide that it is a hash table. */
  #weigh(value: unknown, weightIfShort: number): void {
    if (Array.isArray(value) || value?.constructor === Object) {
      const parts = Object.values(value as object);
      if (parts.length === 0) this.#cells++;
      for (const part of parts) this.#weigh(part, parts.length < 128 ? 0.25 : 1);
      return;
    }
    const length = typeof value === 'string' ? value.length : 0;
    this.#cells += length > 2 ? 1 : weightIfShort;
    this.#characters += length;
  }
}

export function boundedRows<Item, Row = Item>(items: Iterable<Item>, toRow?: (item: Item) => Row): Row[] {
  const budget = new RowBudget();
  return Array.from(items, (item) => budget.add(toRow ? toRow(item) : (item as unknown as Row)));
}
