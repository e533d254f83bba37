import type { Reporter } from '@litesets/lists';

export const EXIT = { notFound: 1, failed: 2, badRows: 3 } as const;

const PROGRESS_INTERVAL_MS = 500;

/** Control characters in a user's file must not reach the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');

/** Everything that goes to standard error: notes, bad rows, and on a terminal, progress. */
export class TerminalReporter implements Reporter {
  badRows = 0;
  readonly #isTerminal = process.stderr.isTTY;
  #rows = 0;
  #shownAt = Date.now();
  #isShowing = false;

  note(message: string): void {
    this.clear();
    process.stderr.write(`${printable(message)}\n`);
  }

  badRow(line: number, problem: string, about = (message: string): string => message): void {
    this.badRows++;
    this.note(about(`line ${line}: ${problem}`));
  }

  advance(rows: number): void {
    this.#rows += rows;
    if (this.#isDue()) this.#show(`${this.#rows.toLocaleString('en')} rows read`);
  }

  progress(task: string, done: number, total: number): void {
    if (this.#isDue()) this.#show(`${task}: ${Math.floor((100 * done) / total)}%`);
  }

  #isDue(): boolean {
    return this.#isTerminal && Date.now() - this.#shownAt >= PROGRESS_INTERVAL_MS;
  }

  #show(text: string): void {
    this.#shownAt = Date.now();
    this.#isShowing = true;
    process.stderr.write(`\r${text}\x1b[K`);
  }

  /** The same reporter, with each message reworded. */
  about(reword: (message: string) => string): Reporter {
    return {
      note: (message) => this.note(reword(message)),
      badRow: (line, problem) => this.badRow(line, problem, reword),
      advance: (rows) => this.advance(rows),
      progress: (task, done, total) => this.progress(task, done, total),
      notFound: () => this.notFound(),
    };
  }

  notFound(): void {
    process.exitCode = EXIT.notFound;
  }

  clear(): void {
    if (this.#isShowing) process.stderr.write('\r\x1b[K');
    this.#isShowing = false;
  }
}
