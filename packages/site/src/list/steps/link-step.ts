import { counted, type ReviewedRow } from '@litesets/lists';
import type { Row } from '@litesets/tables';
import { announce, button, byId, element, isChecked, unseen } from '../../dom.ts';
import type { Linked } from '../../worker/link-lists.ts';
import type { ChosenList, Rows } from '../../worker/protocol.ts';
import { whileBusy } from '../busy.ts';
import { fileNameFor, saveButtons } from '../download.ts';
import { abandon } from '../engine.ts';
import { examplePayments } from '../example.ts';
import { LiveResult } from '../live-result.ts';
import { noteMessages, stoppedMessage } from '../messages.ts';
import { ListPicker } from '../picker/picker.ts';
import { asReviewed, cellsOf } from '../review/answers.ts';
import type { Side } from '../review/pair-table.ts';
import { Review } from '../review/review.ts';
import { countOfPeople, inFigures, nameIn } from '../views/cells.ts';
import { Pager } from '../views/pager.ts';
import { personCard, rowSummary } from '../views/person-card.ts';
import { rowsView } from '../views/result-table.ts';
import { describeEvidence, readEvidence } from './evidence.ts';

type View = keyof Linked['views'];

const FILE_ENDINGS: Record<View, string> = {
  everyone: 'compared',
  found: 'on-both-lists',
  missing: 'not-on-second-list',
  unknown: 'not-on-first-list',
};

const chosenView = (): View => byId('views').querySelector<HTMLInputElement>(':checked')?.value as View;

const sideOf = (list: ChosenList, row: ReviewedRow, listName: string): Side => ({
  title: `Line ${row.line} of ${listName}`,
  list,
  cells: cellsOf(list, row),
});

/** Holds the clean list against a second one, such as the year's payments. */
export class LinkStep {
  readonly #picker = new ListPicker('second', byId('step-link'), (list) => this.#startSecond(list));
  readonly #showRows = rowsView(byId('link-rows'), 'The two lists compared', true);
  readonly #matches = new Pager<[Row, Row]>(byId('match-list'), 'Matches', (matches) =>
    element('div', ...matches.map((match) => this.#card(match))),
  );
  readonly #review = new Review('second', {
    sidesOf: ({ left, right }) => [
      sideOf(this.#first, right, 'your list'),
      sideOf(this.#second, left, 'the second list'),
    ],
    fileName: () => fileNameFor(this.#second, 'answers.csv'),
    onChange: () => this.refresh(),
  });
  readonly #linked: LiveResult<Linked>;
  #first!: ChosenList;
  #second!: ChosenList;
  #isReady = false;

  constructor(cleanRows: () => Promise<Rows | undefined>) {
    this.#linked = new LiveResult({
      compute: async () => {
        const people = this.#isReady && (await cleanRows());
        if (!people || !this.#isReady) return undefined;
        const { decisions } = this.#review;
        const options = { decisions, oneToOne: isChecked('one-to-one'), dates: readEvidence().dates };
        return whileBusy('Comparing the lists', 'linkLists', { people, second: this.#second, ...options });
      },
      show: (linked) => this.#show(linked),
      stopped: (error) => {
        if (this.#isReady)
          byId('link-messages').replaceChildren(
            stoppedMessage(error, () => this.refresh(), byId('step-link')),
          );
      },
    });
    byId('example-payments').addEventListener('click', () => this.#picker.open(examplePayments()));
    byId('one-to-one').addEventListener('change', () => this.refresh());
    byId('views').addEventListener('change', async () => {
      const linked = await this.#linked.current();
      if (linked) this.#showView(linked);
    });
  }

  /** The second list belongs with the first, so another first file starts the step afresh. */
  start(first: ChosenList, isExample: boolean): void {
    if (first.source.id !== this.#first?.source.id) this.#picker.clear();
    this.#first = first;
    byId('example-payments').hidden = !isExample;
  }

  refresh(): void {
    abandon('linkLists');
    this.#linked.refresh();
  }

  #startSecond(second: ChosenList | undefined): void {
    this.#isReady = second !== undefined;
    byId('linked').hidden = true;
    byId('link-messages').replaceChildren();
    if (second) {
      this.#review.reset(second.source.id === this.#second?.source.id ? this.#review.decisions : []);
      this.#second = second;
    }
    this.refresh();
  }

  #show(linked: Linked): void {
    const { views, matches, doubtful, notes } = linked;
    const { everyone, found, missing } = views;
    const unsure = everyone.results.count - found.results.count - missing.results.count;
    byId('link-summary').textContent = [
      `Found ${inFigures(found.results.count)} of your ${countOfPeople(everyone.results.count)} on the second list, and did not find ${inFigures(missing.results.count)}.`,
      unsure > 0
        ? `The other ${unsure === 1 ? 'one depends' : `${inFigures(unsure)} depend`} on your answers.`
        : '',
    ].join(' ');
    byId('link-evidence').textContent = describeEvidence(notes);
    for (const [view, { results }] of Object.entries(views))
      byId(`count-${view}`).textContent = counted(results.count, 'row');
    this.#review.ask(doubtful);
    this.#matches.update(matches);
    byId('matches').hidden = matches.count === 0;
    byId('link-messages').replaceChildren(...noteMessages(notes, byId('clean')));
    this.#showView(linked);
    if (!byId('linked').hidden) return;
    byId('linked').hidden = false;
    if (byId('second-details').contains(document.activeElement)) announce(byId('link-summary').textContent);
    else byId('link-summary').focus();
  }

  #showView({ views }: Linked): void {
    const view = chosenView();
    const wanted = async (): Promise<{ rows: Rows; ending: string } | undefined> => {
      const linked = await this.#linked.current();
      return linked && { rows: linked.views[view], ending: FILE_ENDINGS[view] };
    };
    this.#showRows(views[view]);
    byId('link-save').replaceChildren(
      ...(views[view].results.count > 0 ? saveButtons(views[view].list, wanted) : []),
    );
  }

  #card([row, member]: [Row, Row]): HTMLElement {
    const name = nameIn(member.cells, this.#first.columns) || 'No name';
    const refuse = button('link', 'Someone else', () => {
      this.#review.keepApart([
        { left: asReviewed(this.#second, row), right: asReviewed(this.#first, member) },
      ]);
      byId('matches-summary').focus({ preventScroll: true });
    });
    refuse.append(unseen(`: line ${row.line} is not ${name}`));
    return personCard(this.#first, member, [rowSummary(this.#second, row, [refuse])]);
  }
}
