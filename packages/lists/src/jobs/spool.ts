import type { ScratchFile } from '../job.ts';

const PAGE_VALUES = 1000;
const CHARACTERS_IN_MEMORY = 16_000_000;

/** Values as JSON, or where that text is in the file. */
type Page = string | [start: number, end: number];

/** Keeps any number of values in numbered bins, in the order they came; on disk once they are many, if it is given a file. */
export class Spool<Value> {
  readonly #bins: { pages: Page[]; pending: Value[] }[] = [];
  readonly #openFile: (() => ScratchFile) | undefined;
  #file: ScratchFile | undefined;
  #size = 0;
  #room: number;

  constructor(openFile?: () => ScratchFile, charactersInMemory: number = CHARACTERS_IN_MEMORY) {
    this.#openFile = openFile;
    this.#room = charactersInMemory;
  }

  add(bin: number, value: Value): void {
    this.#bins[bin] ??= { pages: [], pending: [] };
    const { pages, pending } = this.#bins[bin];
    if (pending.push(value) >= PAGE_VALUES) pages.push(this.#store(JSON.stringify(pending.splice(0))));
  }

  *read(bin: number): Generator<Value[]> {
    const { pages = [], pending = [] } = this.#bins[bin] ?? {};
    for (const page of pages)
      yield JSON.parse(typeof page === 'string' ? page : [...(this.#file?.read(...page) ?? [])].join(''));
    yield pending;
  }

  close(): void {
    this.#file?.close();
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
