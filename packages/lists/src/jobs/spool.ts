import type { ScratchFile } from '../job.ts';

const PAGE_VALUES = 1000;
const CHARACTERS_IN_MEMORY = 16_000_000;

/** Values as JSON, or where that text is in the file. */
type Page = string | [start: number, end: number];

interface Bin<Value> {
  pages: Page[];
  pending: Value[];
}

/** Keeps any number of values in numbered bins, in the order they came; on disk once they are many, if it is given a file. */
export class Spool<Value> {
  readonly #bins: Bin<Value>[] = [];
  readonly #openFile: (() => ScratchFile) | undefined;
  #file: ScratchFile | undefined;
  #size = 0;
  #room: number;

  constructor(openFile?: () => ScratchFile, charactersInMemory: number = CHARACTERS_IN_MEMORY) {
    this.#openFile = openFile;
    this.#room = charactersInMemory;
  }

  add(bin: number, value: Value): void {
    const { pending } = this.#bin(bin);
    if (pending.push(value) >= PAGE_VALUES) this.addPage(bin, JSON.stringify(pending.splice(0)));
  }

  /** An array of values as JSON. Fill a bin either so or with `add`. */
  addPage(bin: number, json: string): void {
    this.#bin(bin).pages.push(this.#store(json));
  }

  *read(bin: number): Generator<Value[]> {
    const { pages, pending } = this.#bin(bin);
    for (const page of pages)
      yield JSON.parse(typeof page === 'string' ? page : [...(this.#file?.read(...page) ?? [])].join(''));
    yield pending;
  }

  close(): void {
    this.#file?.close();
  }

  #bin(number: number): Bin<Value> {
    this.#bins[number] ??= { pages: [], pending: [] };
    return this.#bins[number];
  }

  #store(text: string): Page {
    this.#room -= text.length;
    if (this.#room >= 0 || !this.#openFile) return text;
    this.#file ??= this.#openFile();
    const start = this.#size;
    this.#size = this.#file.append(text);
    return [start, this.#size];
  }
}
