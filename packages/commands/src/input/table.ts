export interface Row {
  /** Where it starts in the file, counting from 1. */
  line: number;
  cells: string[];
  /** The text of a JSON Lines record, which is written back as it came. */
  json?: string;
  problem?: string;
}

export type Batches<Item = Row> = AsyncIterable<Item[]> | Iterable<Item[]>;

export type InputFormat = 'csv' | 'tsv' | 'xlsx' | 'jsonl' | 'lines';

/** Positions in a row: one for a whole name, or the separate parts. */
export type NameColumns = { name: number } | { given?: number; middle?: number; surname: number };

export interface Table {
  format: InputFormat;
  delimiter: string;
  header: string[];
  /** False when the header is made up, because the file has none. */
  hasHeader: boolean;
  columns: NameColumns;
  batches: Batches;
}

export interface InputOptions {
  column?: string;
  givenColumn?: string;
  surnameColumn?: string;
  header?: boolean;
  format?: InputFormat;
  delimiter?: string;
  encoding?: string;
  sheet?: string;
}

/** Reads batches until `isEnough` holds, and gives them together with the whole stream again. */
export async function peek<Item>(
  source: AsyncIterable<Item>,
  isEnough: (head: Item[]) => boolean,
): Promise<[head: Item[], all: AsyncIterable<Item>]> {
  const iterator = source[Symbol.asyncIterator]();
  const head: Item[] = [];
  while (!isEnough(head)) {
    const next = await iterator.next();
    if (next.done) break;
    head.push(next.value);
  }
  async function* all(): AsyncGenerator<Item> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, all()];
}
