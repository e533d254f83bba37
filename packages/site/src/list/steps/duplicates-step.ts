import { counted, type ReviewedRow } from '@litesets/lists';
import type { Row } from '@litesets/tables';
import { announce, byId, element } from '../../dom.ts';
import type { Cleaned, Cleaning, Joined } from '../../worker/clean-list.ts';
import type { ChosenList } from '../../worker/protocol.ts';
import { fileNameFor } from '../download.ts';
import { noteMessages } from '../messages.ts';
import { asReviewed, cellsOf } from '../review/answers.ts';
import type { Side } from '../review/pair-table.ts';
import { Review } from '../review/review.ts';
import { countOfPeople } from '../views/cells.ts';
import { Pager } from '../views/pager.ts';
import { readEvidence, resetEvidence, showEvidence } from './evidence.ts';
import { joinedCard } from './joined-card.ts';

/** Gives a row's cells with its name as the clean list would have it. */
type Tidier = (list: ChosenList, row: Row) => string[];

/** Shows who was listed more than once, and asks about the pairs that are in doubt. */
export class DuplicatesStep {
  readonly #review: Review;
  readonly #joined = new Pager<Joined>(byId('joined-people'), 'People', (people) =>
    element(
      'div',
      ...people.map((person) =>
        joinedCard(this.#list, person, {
          tidied: (row) => this.#tidied(this.#list, row),
          keepApart: (row, others) => this.#keepApart(row, others),
          prefer: (row, others) => this.#prefer(row, others),
        }),
      ),
    ),
  );
  readonly #onChange: () => void;
  readonly #tidied: Tidier;
  readonly #preferred = new Set<number>();
  #list!: ChosenList;
  #joinedCount = 0;

  constructor(onChange: () => void, tidied: Tidier) {
    this.#onChange = onChange;
    this.#tidied = tidied;
    const sideOf = (row: ReviewedRow): Side => ({
      title: `Line ${row.line}`,
      list: this.#list,
      cells: tidied(this.#list, { line: row.line, cells: cellsOf(this.#list, row) }),
    });
    this.#review = new Review('list', {
      sidesOf: ({ left, right }) => [sideOf(left), sideOf(right)],
      fileName: () => fileNameFor(this.#list, 'answers.csv'),
      onChange: () => {
        this.#showSummary();
        onChange();
      },
    });
    byId('evidence').addEventListener('change', onChange);
  }

  get options(): Pick<Cleaning, 'matching' | 'preferred'> {
    return { matching: { ...readEvidence(), decisions: this.#review.decisions }, preferred: this.#preferred };
  }

  /** Someone who mends their file and chooses it again keeps their answers. */
  start(list: ChosenList): void {
    const nameOf = (chosen?: ChosenList): string =>
      `${chosen?.source.file.name}/${chosen?.source.options.sheet}`;
    this.#review.reset(nameOf(list) === nameOf(this.#list) ? this.#review.decisions : []);
    this.#list = list;
    this.#preferred.clear();
    resetEvidence();
    this.#joined.show({ pages: [], pageSize: 1, count: 0 });
    byId('duplicates').hidden = true;
    byId('duplicates-summary').textContent = 'Looking for people who are listed more than once…';
    byId('duplicates-messages').replaceChildren();
  }

  show({ joined, doubtful, notes }: Cleaned): void {
    // A long list's groups would push the next step out of sight.
    if (byId('duplicates').hidden) byId<HTMLDetailsElement>('joined').open = joined.pages.length <= 1;
    this.#joinedCount = joined.count;
    this.#review.ask(doubtful);
    this.#joined.update(joined);
    byId('joined').hidden = joined.count === 0;
    byId('joined-summary').textContent = `Check the ${countOfPeople(joined.count)} whose rows were joined`;
    showEvidence(notes);
    byId('duplicates-messages').replaceChildren(...noteMessages(notes, byId('clean')));
    byId('duplicates').hidden = false;
    this.#showSummary();
  }

  #showSummary(): void {
    const [joined, waiting] = [this.#joinedCount, this.#review.waitingCount];
    const found = `${countOfPeople(joined)} had more than one row, and ${joined === 1 ? 'has' : 'each has'} one now.`;
    const asked = `${counted(waiting, 'pair')} of rows ${waiting === 1 ? 'needs' : 'need'} your answer.`;
    byId('duplicates-summary').textContent =
      waiting > 0
        ? `${joined > 0 ? found : ''} ${asked}`.trim()
        : joined > 0
          ? `${found} Nothing is left to settle.`
          : 'Nobody seems to be listed twice.';
  }

  #keepApart(row: Row, others: Row[]): void {
    const right = asReviewed(this.#list, row);
    this.#review.keepApart(others.map((other) => ({ left: asReviewed(this.#list, other), right })));
  }

  #prefer(row: Row, others: Row[]): void {
    for (const { line } of others) this.#preferred.delete(line);
    this.#preferred.add(row.line);
    announce(`The details on line ${row.line} are used.`);
    this.#onChange();
  }
}
