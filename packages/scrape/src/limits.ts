/** Of a page or file, after decompression. */
export const MAX_PAGE_BYTES: number = 32 * 1024 * 1024;

/** Of all the pages that one snapshot stores. */
export const MAX_SNAPSHOT_BYTES: number = 64 * 1024 * 1024;

/** Of elements, or of JSON values. Real pages stay under 100, and parse5 slows down quadratically. */
export const MAX_DEPTH = 512;

// What follows keeps a process under 1.5 GB, however dense the bytes are.

/** Elements, attributes and the texts between elements, of one page. */
export const MAX_NODES = 7_500_000;
export const MAX_ROWS = 4_000_000;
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
    this.#weigh(row);
    return row;
  }

  #weigh(value: unknown): void {
    if (Array.isArray(value) || value?.constructor === Object) {
      for (const part of Object.values(value as object)) this.#weigh(part);
      return;
    }
    assertAtMost(++this.#cells, MAX_CELLS, 'cells');
    if (typeof value === 'string') this.#characters += value.length;
    assertAtMost(this.#characters, MAX_CHARACTERS, 'characters of text');
  }
}

export function boundedRows<Item, Row = Item>(items: Iterable<Item>, toRow?: (item: Item) => Row): Row[] {
  const budget = new RowBudget();
  return Array.from(items, (item) => budget.add(toRow ? toRow(item) : (item as unknown as Row)));
}
