import type { Row } from '@litesets/tables';
import type { TextStore } from '../job.ts';
import { packRow, unpackRow } from './packed-row.ts';

const CHARACTERS_IN_MEMORY = 100_000_000;

/** The rows of a list, numbered from 0. Those that memory has no room for go to a store on disk, if there is one. */
export class RowStore {
  count = 0;
  readonly #first: string[] = [];
  readonly #openStore: (() => TextStore | undefined) | undefined;
  #rest: TextStore | undefined;
  #room: number;

  constructor(openStore?: () => TextStore | undefined, charactersInMemory: number = CHARACTERS_IN_MEMORY) {
    this.#openStore = openStore;
    this.#room = charactersInMemory;
  }

  add(row: Row): void {
    const text = packRow(row);
    this.#room -= text.length;
    if (this.#room < 0) {
      this.#rest = this.#openStore?.();
      this.#room = Infinity;
    }
    if (this.#rest) this.#rest.put(this.count, text);
    else this.#first.push(text);
    this.count++;
  }

  get(number: number): Row {
    return unpackRow(this.#first[number] ?? (this.#rest?.get(number) as string));
  }

  *numbers(): Generator<number> {
    for (let number = 0; number < this.count; number++) yield number;
  }

  *[Symbol.iterator](): Generator<Row> {
    for (const number of this.numbers()) yield this.get(number);
  }

  close(): void {
    this.#rest?.close();
  }
}
