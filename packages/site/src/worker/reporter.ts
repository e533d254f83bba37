import { faultOf, type Notice, type Reporter } from '@litesets/lists';
import type { Failure, Message, Note, Progress } from './protocol.ts';

const PROGRESS_INTERVAL_MS = 100;
const CHUNK_BYTES = 64 * 1024;

export const post = (message: Message): void => postMessage(message);

export const failureOf = (error: unknown): Failure => ({
  text: (error as Error).message,
  fault: faultOf(error),
});

/** Keeps notes and bad rows for the answer, and tells the page how far the work is. */
export class PageReporter implements Reporter {
  readonly notes: Note[] = [];
  readonly badRows = new Map<number, string>();
  rowsRead = 0;
  /** A workbook is read whole before its first row, so its bytes say nothing of progress. */
  rowsExpected: number | undefined;
  #shareOfBytes = 0;
  #shownAt = 0;

  note(text: string, notice?: Notice): void {
    this.notes.push({ text, notice });
  }

  badRow(line: number, problem: string): void {
    const earlier = this.badRows.get(line);
    this.badRows.set(line, earlier ? `${earlier}; ${problem}` : problem);
  }

  advance(rows: number): void {
    this.rowsRead += rows;
    const share = this.rowsExpected ? this.rowsRead / this.rowsExpected : this.#shareOfBytes;
    this.show({ text: `${this.rowsRead.toLocaleString('en')} rows read`, share });
  }

  progress(task: string, done: number, total: number): void {
    this.show({ text: task, share: done / total });
  }

  notFound(): void {}

  /** A step of unknown length is always shown, since nothing more is heard until it ends. */
  show(progress: Progress): void {
    if (progress.share !== undefined && Date.now() - this.#shownAt < PROGRESS_INTERVAL_MS) return;
    this.#shownAt = Date.now();
    post({ progress });
  }

  async *read(file: File): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < file.size; start += CHUNK_BYTES) {
      const bytes = await file
        .slice(start, start + CHUNK_BYTES)
        .arrayBuffer()
        .catch(() => {
          throw new Error(`${file.name} cannot be read. If it was changed or moved, choose it again.`);
        });
      this.#shareOfBytes = (start + bytes.byteLength) / file.size;
      yield new Uint8Array(bytes);
    }
  }
}
