import { counted, type ReviewPair } from '@litesets/lists';
import { announce, button, capitalised, element, type Finder, finderFor, styled, unseen } from '../../dom.ts';
import { toPages } from '../../worker/pages.ts';
import { whileBusy } from '../busy.ts';
import { download, guardUnsavedWork } from '../download.ts';
import { errorMessage, message } from '../messages.ts';
import { onChosenFile } from '../picker/choose-file.ts';
import { nameIn } from '../views/cells.ts';
import { Pager } from '../views/pager.ts';
import { Answers, type Verdict } from './answers.ts';
import { answersFile } from './answers-file.ts';
import { pairTable, type Side } from './pair-table.ts';

const PAUSE_MS = 600;
const KEYS: Record<string, string> = { s: 'same', d: 'different', l: 'later', u: 'undo' };

interface ReviewOwner {
  sidesOf(pair: ReviewPair): [Side, Side];
  /** The name under which the answers are saved. */
  fileName(): string;
  /** An answer was given, loaded or undone. */
  onChange(): void;
}

/** Asks about doubtful pairs one at a time, and keeps, saves and loads the answers. */
export class Review {
  readonly #find: Finder;
  readonly #owner: ReviewOwner;
  readonly #pager: Pager<ReviewPair>;
  #answers = new Answers();
  /** What each of the user's clicks added, so that Undo takes back a click. */
  #history: ReviewPair[][] = [];

  constructor(id: string, owner: ReviewOwner) {
    const find = finderFor(id);
    this.#find = find;
    this.#owner = owner;
    this.#pager = new Pager(find('answers-list'), 'Answers', (answers) =>
      styled('ul', 'answers', ...answers.map((answer) => this.#answerItem(answer))),
    );
    find('same').addEventListener('click', () => this.#decide('same'));
    find('different').addEventListener('click', () => this.#decide('different'));
    find('later').addEventListener('click', () => this.#keepingPlace(() => this.#answers.putOff()));
    find('undo').addEventListener('click', () => this.#undoLast());
    find('save-answers').addEventListener('click', () => this.#save());
    find('answers').addEventListener('toggle', () => this.#showAnswers());
    onChosenFile(find('load-answers'), (file) => this.#load(file));
    find('review').addEventListener('keydown', (event) => {
      const name = KEYS[event.key.toLowerCase()];
      const isPlainKey = !(event.repeat || event.ctrlKey || event.metaKey || event.altKey);
      if (name && isPlainKey) find(name).click();
    });
  }

  get decisions(): ReviewPair[] {
    return this.#answers.given;
  }

  get waitingCount(): number {
    return this.#answers.waiting.length;
  }

  ask(pairs: ReviewPair[]): void {
    const hadFocus = this.#find('pair').contains(document.activeElement);
    const isReplaced = this.#answers.ask(pairs);
    this.#show();
    if (!isReplaced) return;
    if (this.#answers.current) this.#pauseVerdicts();
    else if (hadFocus) this.#focusAfterLastPair();
  }

  /** Starts again for another list, with the answers that are to hold for it too. */
  reset(kept: ReviewPair[] = []): void {
    this.#answers = new Answers();
    this.#answers.add(kept.map((answer) => ({ ...answer, score: null })));
    this.#history = [];
    this.#find('answers-messages').replaceChildren();
  }

  /** Records that rows which were joined without asking are different people. */
  keepApart(pairs: Pick<ReviewPair, 'left' | 'right'>[]): void {
    const answers = pairs.map(
      (pair): ReviewPair => ({ ...pair, decision: 'different', score: null, reason: '' }),
    );
    this.#answers.add(answers);
    this.#history.push(answers);
    this.#changed();
    announce(this.#find('last-text').textContent);
  }

  /** An earlier answer can settle the pair on show. A click that was meant for that pair must not land on the next. */
  #pauseVerdicts(): void {
    const pause = (isPaused: boolean): void => {
      for (const name of ['same', 'different']) this.#find(name).ariaDisabled = String(isPaused);
    };
    pause(true);
    setTimeout(() => pause(false), PAUSE_MS);
  }

  #focusAfterLastPair(): void {
    this.#find(this.#find('last').hidden ? 'answers-summary' : 'last').focus();
  }

  #tellOwner(): void {
    guardUnsavedWork();
    this.#owner.onChange();
  }

  #changed(): void {
    this.#show();
    this.#tellOwner();
  }

  /** Pairs differ in height, so the page scrolls to keep the buttons under the pointer. */
  #keepingPlace(change: () => void): void {
    const [verdicts, pair] = [this.#find('verdicts'), this.#find('pair')];
    const before = this.#answers.current && verdicts.getBoundingClientRect().top;
    change();
    this.#show();
    if (!this.#answers.current) {
      this.#focusAfterLastPair();
      return;
    }
    if (before !== undefined) scrollBy(0, verdicts.getBoundingClientRect().top - before);
    if (!pair.contains(document.activeElement)) pair.focus({ preventScroll: true });
    announce(`${this.#find('pair-count').textContent}. ${this.#namesIn(this.#answers.current)}`);
  }

  #decide(decision: Verdict): void {
    const { current } = this.#answers;
    if (!current || this.#find(decision).ariaDisabled === 'true') return;
    this.#history.push([{ ...current, decision }]);
    this.#keepingPlace(() => this.#answers.decide(decision));
    this.#tellOwner();
  }

  #undoLast(): void {
    const answers = this.#history.pop();
    if (!answers) return;
    this.#keepingPlace(() => {
      for (const answer of answers) this.#answers.undo(answer);
    });

    this.#tellOwner();
  }

  #namesIn(pair: ReviewPair): string {
    const described = ({ title, list, cells }: Side): string =>
      `${nameIn(cells, list.columns) || 'No name'} (${title.replace('Line', 'line')})`;
    return this.#owner.sidesOf(pair).map(described).join(' and ');
  }

  #inWords(answer: ReviewPair): string {
    return `${this.#namesIn(answer)} are ${answer.decision === 'same' ? 'the same person' : 'different people'}.`;
  }

  #answerItem(answer: ReviewPair): HTMLElement {
    const undo = button('link', 'Undo', () => {
      this.#answers.undo(answer);
      this.#history = [];
      this.#find('answers-summary').focus({ preventScroll: true });
      this.#changed();
    });
    undo.append(unseen(` the answer about ${this.#namesIn(answer)}`));
    return element('li', element('span', this.#inWords(answer)), undo);
  }

  #showAnswers(): void {
    const { given } = this.#answers;
    this.#find('answers-summary').textContent =
      given.length > 0 ? `See or save your ${counted(given.length, 'answer')}` : 'Save or load your answers';
    if (this.#find<HTMLDetailsElement>('answers').open) this.#pager.update(toPages(given.reverse()));
  }

  #show(): void {
    const find = this.#find;
    const { current, waiting } = this.#answers;
    find('pair').hidden = !current;
    if (current) {
      find('pair-count').textContent = `${counted(waiting.length, 'pair')} left`;
      find('pair-rows').replaceChildren(pairTable(...this.#owner.sidesOf(current)));
      find('pair-reason').textContent = `${capitalised(current.reason)}.`;
      find('later').hidden = waiting.length < 2;
    }
    const [last] = this.#history.at(-1) ?? [];
    find('last').hidden = !last;
    find('last-text').textContent = last ? this.#inWords(last) : '';
    this.#showAnswers();
  }

  #save(): void {
    // As in the command's file, the pairs that still wait come first, with no decision.
    const pairs = [...this.#answers.waiting, ...this.#answers.given];
    download(this.#find('answers-messages'), async () => ({
      blob: answersFile(pairs),
      name: this.#owner.fileName(),
      notes: [],
    }));
  }

  async #load(file: File): Promise<void> {
    const place = this.#find('answers-messages');
    try {
      const answers = await whileBusy(`Reading ${file.name}`, 'readAnswers', file);
      if (!answers) return;
      this.#answers.add(answers);
      this.#history = [];
      place.replaceChildren(
        message('note', `Loaded ${counted(answers.length, 'answer')} from ${file.name}.`),
      );
      announce(place.textContent);
      this.#changed();
    } catch (error) {
      place.replaceChildren(errorMessage(error));
    }
  }
}
