import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';

const RUN_CHARACTERS = 8_000_000;
const READ_BYTES = 32 * 1024;
const BATCH_SIZE = 1000;

/** A key, a tab and a value as JSON. */
type Entry = string;

/** Sorts any number of values by text key in bounded memory. Equal keys keep their order. */
export class ExternalSort<Value> {
  readonly #runCharacters: number;
  readonly #runs: [start: number, end: number][] = [];
  #descriptor: number | undefined;
  #entries: Entry[] = [];
  #characters = 0;
  #count = 0;

  constructor(runCharacters: number = RUN_CHARACTERS) {
    this.#runCharacters = runCharacters;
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
    if (this.#characters > this.#runCharacters) this.#spill();
  }

  *batches(): Generator<Value[]> {
    const sources = [
      ...this.#runs.map(([start, end]) => this.#readRun(start, end)),
      this.#entries.sort().values(),
    ];
    let batch: Value[] = [];
    try {
      for (const entry of merge(sources)) {
        batch.push(JSON.parse(entry.slice(entry.indexOf('\t') + 1)));
        if (batch.length < BATCH_SIZE) continue;
        yield batch;
        batch = [];
      }
      yield batch;
    } finally {
      if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    }
  }

  #spill(): void {
    this.#descriptor ??= openScratchFile();
    const start = this.#runs.at(-1)?.[1] ?? 0;
    const entries = this.#entries.sort();
    for (let index = 0; index < entries.length; index += BATCH_SIZE) {
      fs.appendFileSync(this.#descriptor, `${entries.slice(index, index + BATCH_SIZE).join('\n')}\n`);
    }
    this.#runs.push([start, fs.fstatSync(this.#descriptor).size]);
    this.#entries = [];
    this.#characters = 0;
  }

  *#readRun(start: number, end: number): Generator<Entry> {
    const buffer = Buffer.alloc(READ_BYTES);
    const decoder = new StringDecoder();
    let rest = '';
    for (let position = start; position < end; position += READ_BYTES) {
      const length = fs.readSync(
        this.#descriptor as number,
        buffer,
        0,
        Math.min(READ_BYTES, end - position),
        position,
      );
      const entries = (rest + decoder.write(buffer.subarray(0, length))).split('\n');
      rest = entries.pop() as string;
      yield* entries;
    }
  }
}

/** Unlinked at once, so that no list of people is left behind however the process ends. */
function openScratchFile(): number {
  const path = join(tmpdir(), `irish-surnames-${crypto.randomUUID()}`);
  const descriptor = fs.openSync(path, 'ax+', 0o600);
  fs.unlinkSync(path);
  return descriptor;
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
