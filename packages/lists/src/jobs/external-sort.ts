import type { Reporter, ScratchFile } from '../job.ts';

const RUN_CHARACTERS = 8_000_000;
const BATCH_SIZE = 1000;

/** A key, a tab and a value as JSON. */
type Entry = string;

/** Sorts any number of values by text key in bounded memory if it is given a file. Equal keys keep their order. */
export class ExternalSort<Value> {
  readonly #runCharacters: number;
  readonly #runs: [start: number, end: number][] = [];
  readonly #openFile: (() => ScratchFile) | undefined;
  #file: ScratchFile | undefined;
  #entries: Entry[] = [];
  #characters = 0;
  #count = 0;

  constructor(openFile?: () => ScratchFile, runCharacters: number = RUN_CHARACTERS) {
    this.#openFile = openFile;
    this.#runCharacters = runCharacters;
  }

  get size(): number {
    return this.#count;
  }

  /** The key must hold no control character. */
  add(key: string, value: Value): void {
    // With a serial number after the key, plain string order is stable.
    const entry = [
      key,
      '\x01',
      (this.#count++).toString(36).padStart(7, '0'),
      '\t',
      JSON.stringify(value),
    ].join('');
    this.#entries.push(entry);
    this.#characters += entry.length;
    if (this.#openFile && this.#characters > this.#runCharacters) this.#spill(this.#file ?? this.#openFile());
  }

  *batches(reporter?: Reporter): Generator<Value[]> {
    const sources = [
      ...this.#runs.map(([start, end]) => this.#readRun(start, end)),
      this.#entries.sort().values(),
    ];
    let batch: Value[] = [];
    let done = 0;
    try {
      for (const entry of merge(sources)) {
        batch.push(JSON.parse(entry.slice(entry.indexOf('\t') + 1)));
        if (batch.length < BATCH_SIZE) continue;
        done += batch.length;
        reporter?.progress('writing', done, this.#count);
        yield batch;
        batch = [];
      }
      yield batch;
    } finally {
      this.#file?.close();
    }
  }

  #spill(file: ScratchFile): void {
    this.#file = file;
    const start = this.#runs.at(-1)?.[1] ?? 0;
    const entries = this.#entries.sort();
    let end = start;
    for (let index = 0; index < entries.length; index += BATCH_SIZE)
      end = file.append(`${entries.slice(index, index + BATCH_SIZE).join('\n')}\n`);
    this.#runs.push([start, end]);
    this.#entries = [];
    this.#characters = 0;
  }

  *#readRun(start: number, end: number): Generator<Entry> {
    let rest = '';
    for (const text of this.#file?.read(start, end) ?? []) {
      const entries = (rest + text).split('\n');
      rest = entries.pop() as string;
      yield* entries;
    }
  }
}

function* merge(sources: Iterator<Entry>[]): Generator<Entry> {
  // Kept in descending order, so that the least is last.
  const heads: { entry: Entry; source: Iterator<Entry> }[] = [];
  const advance = (source: Iterator<Entry>): void => {
    const { done, value: entry } = source.next();
    if (done) return;
    let [low, high] = [0, heads.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((heads[middle]?.entry as Entry) > entry) low = middle + 1;
      else high = middle;
    }
    heads.splice(low, 0, { entry, source });
  };
  sources.forEach(advance);
  for (let head = heads.pop(); head; head = heads.pop()) {
    yield head.entry;
    advance(head.source);
  }
}
