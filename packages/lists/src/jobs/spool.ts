import type { ScratchFile } from '../job.ts';

const PAGE_LINES = 250;
const CHARACTERS_IN_MEMORY = 8_000_000;

/** Lines as one text, or where that is in the file. */
type Page = string | [start: number, end: number];

interface Bin {
  pages: Page[];
  pending: string[];
}

/** Keeps any number of lines in numbered bins, in the order they came; on disk once they are many, if it is given a file. */
export class Spool {
  readonly #bins: Bin[] = [];
  readonly #openFile: (() => ScratchFile) | undefined;
  #file: ScratchFile | undefined;
  #size = 0;
  #room: number;

  constructor(openFile?: () => ScratchFile, charactersInMemory: number = CHARACTERS_IN_MEMORY) {
    this.#openFile = openFile;
    this.#room = charactersInMemory;
  }

  add(bin: number, line: string): void {
    const { pending } = this.#bin(bin);
    if (pending.push(line) >= PAGE_LINES) this.addPage(bin, pending.splice(0).join('\n'));
  }

  /** Lines with line ends between them. Fill a bin either so or with `add`. */
  addPage(bin: number, text: string): void {
    this.#bin(bin).pages.push(this.#store(text));
  }

  *read(bin: number): Generator<string[]> {
    const { pages, pending } = this.#bin(bin);
    for (const page of pages)
      yield (typeof page === 'string' ? page : [...(this.#file?.read(...page) ?? [])].join('')).split('\n');
    yield pending;
  }

  close(): void {
    this.#file?.close();
  }

  #bin(number: number): Bin {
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
