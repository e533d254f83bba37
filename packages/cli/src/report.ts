import type { Reporter } from '@litesets/lists';

export const EXIT = { notFound: 1, failed: 2, badRows: 3 } as const;

const PROGRESS_INTERVAL_MS = 500;

/** Control characters in a user's file must not reach the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');

/** Everything that goes to standard error: notes, bad rows, and on a terminal, progress. */
export class TerminalReporter implements Reporter {
  badRows = 0;
  #rows = 0;
  #shownAt = Date.now();
  #isShowing = false;

  note(message: string): void {
    this.clear();
    process.stderr.write(`${printable(message)}\n`);
  }

  badRow(line: number, problem: string): void {
    this.badRows++;
    this.note(`line ${line}: ${problem}`);
  }

  advance(rows: number): void {
    this.#rows += rows;
    if (!process.stderr.isTTY || Date.now() - this.#shownAt < PROGRESS_INTERVAL_MS) return;
    this.#shownAt = Date.now();
    this.#isShowing = true;
    process.stderr.write(`\r${this.#rows.toLocaleString('en')} rows read`);
  }

  notFound(): void {
    process.exitCode = EXIT.notFound;
  }

  clear(): void {
    if (this.#isShowing) process.stderr.write('\r\x1b[K');
    this.#isShowing = false;
  }
}
