import type { ReviewedRow, ReviewPair } from '@litesets/lists';
import { columnKeys, type Row } from '@litesets/tables';
import type { ChosenList } from '../../worker/protocol.ts';

export type Verdict = 'same' | 'different';

const keyOf = ({ left, right }: ReviewPair): string =>
  [left, right]
    .map((row) => JSON.stringify(row))
    .sort()
    .join();

const hasSameLines = (one: ReviewPair, other: ReviewPair): boolean =>
  one.left.line === other.left.line && one.right.line === other.right.line;

export const asReviewed = ({ layout }: ChosenList, { line, cells }: Row): ReviewedRow => ({
  line,
  cells: Object.fromEntries(columnKeys(layout.header).map((key, position) => [key, cells[position] ?? ''])),
});

export const cellsOf = ({ layout }: ChosenList, { cells }: ReviewedRow): string[] =>
  columnKeys(layout.header).map((key) => (Object.hasOwn(cells, key) ? (cells[key] as string) : ''));

/** The pairs that wait for an answer, the one that the user is at, and the answers so far. */
export class Answers {
  waiting: ReviewPair[] = [];
  position = 0;
  readonly #given = new Map<string, ReviewPair>();

  get current(): ReviewPair | undefined {
    return this.waiting[this.position];
  }

  /** Oldest first. */
  get given(): ReviewPair[] {
    return [...this.#given.values()];
  }

  /** Takes the pairs that are doubtful now, and stays at the current one if it is among them. Gives whether it had to leave it. */
  ask(pairs: ReviewPair[]): boolean {
    const { current } = this;
    const place = current ? pairs.findIndex((pair) => hasSameLines(pair, current)) : -1;
    this.waiting = [...pairs];
    if (place >= 0) this.position = place;
    else if (this.position >= pairs.length) this.position = 0;
    return current !== undefined && place < 0;
  }

  /** Records answers. One on the same two rows as an earlier one replaces it. */
  add(answers: ReviewPair[]): void {
    for (const answer of answers) {
      this.#given.delete(keyOf(answer));
      this.#given.set(keyOf(answer), answer);
    }
  }

  decide(decision: Verdict): void {
    this.add(this.waiting.splice(this.position, 1).map((pair) => ({ ...pair, decision })));
    if (this.position >= this.waiting.length) this.position = 0;
  }

  putOff(): void {
    this.position = (this.position + 1) % Math.max(this.waiting.length, 1);
  }

  /** A pair that the page asked about is asked again at once. */
  undo(answer: ReviewPair): void {
    this.#given.delete(keyOf(answer));
    if (answer.score !== null) this.waiting.splice(this.position, 0, { ...answer, decision: '' });
  }
}
