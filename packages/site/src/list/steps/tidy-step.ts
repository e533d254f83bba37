import { counted } from '@litesets/lists';
import { announce, button, byId, element, heading, styled, unseen } from '../../dom.ts';
import { isUndone, type Undone } from '../../worker/clean-list.ts';
import type { ChosenList } from '../../worker/protocol.ts';
import type { Tidied, TidiedRow } from '../../worker/tidy-names.ts';
import { inFigures, namePositions, shown } from '../views/cells.ts';
import { markDifferences } from '../views/differences.ts';
import { Pager } from '../views/pager.ts';

const FEW_BAD_ROWS = 5;

/** Shows each name that was tidied, and lets the user undo the change. */
export class TidyStep {
  readonly #onChange: () => void;
  readonly #changes = new Pager<TidiedRow>(byId('changes'), 'Changes', (rows) => this.#table(rows));
  readonly #badRows = new Pager<[number, string]>(byId('bad-list'), 'Rows', (rows) =>
    element('ul', ...rows.map(([line, problem]) => element('li', `Line ${line}: ${problem}`))),
  );
  #undone = { areAllUndone: false, lines: new Set<number>() };
  #positions: number[] = [];
  #changeCount = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    byId('undo-all').addEventListener('click', () => {
      this.#undone = { areAllUndone: this.#undoneCount < this.#changeCount, lines: new Set() };
      this.#changes.update();
      this.#changed();
    });
  }

  get undone(): Undone {
    return this.#undone;
  }

  get #undoneCount(): number {
    const { areAllUndone, lines } = this.#undone;
    return areAllUndone ? this.#changeCount - lines.size : lines.size;
  }

  show({ columns }: ChosenList, { changes, badRows }: Tidied): void {
    this.#undone = { areAllUndone: false, lines: new Set() };
    this.#positions = namePositions(columns);
    this.#changeCount = changes.count;
    this.#changes.show(changes);
    this.#badRows.show(badRows);
    byId('bad-count').textContent = `${counted(badRows.count, 'row')} to check in your file`;
    Object.assign(byId('bad-rows'), { hidden: badRows.count === 0, open: badRows.count <= FEW_BAD_ROWS });
    this.#showSummary();
  }

  #showSummary(): void {
    const [all, undone] = [this.#changeCount, this.#undoneCount];
    byId('tidy-summary').textContent =
      all === 0
        ? 'No name needed tidying.'
        : `Tidied ${counted(all - undone, 'name')}.${undone > 0 ? ` You kept ${inFigures(undone)} as written.` : ''}`;
    Object.assign(byId('undo-all'), { hidden: all < 2, textContent: undone < all ? 'Undo all' : 'Tidy all' });
  }

  #changed(): void {
    this.#showSummary();
    announce(byId('tidy-summary').textContent);
    this.#onChange();
  }

  #row(change: TidiedRow): HTMLElement {
    const { line } = change;
    const [before = '', after = ''] = [change.before, change.after].map((cells) =>
      shown(this.#positions.flatMap((position) => cells[position] || []).join(' ')),
    );
    const isKept = isUndone(this.#undone, line);
    const [was, now] = isKept ? [[before], [before]] : markDifferences(before, after);
    // Such a change cannot be seen.
    if (!isKept && before.trim().replace(/\s+/g, ' ') === after)
      now.push(' ', element('small', 'spaces removed'));
    const toggle = button('link', isKept ? 'Tidy' : 'Undo', () => {
      if (!this.#undone.lines.delete(line)) this.#undone.lines.add(line);
      const next = this.#row(change);
      row.replaceWith(next);
      next.querySelector('button')?.focus();
      this.#changed();
    });
    toggle.append(unseen(` line ${line}`));
    const row = styled(
      'tr',
      isKept ? 'undone' : '',
      styled('td', 'line', String(line)),
      styled('td', 'was', ...was),
      styled('td', 'now', ...now),
      element('td', toggle),
    );
    return row;
  }

  #table(changes: TidiedRow[]): HTMLElement {
    const titles = ['Line', 'In your file', 'Tidied', unseen('Undo')];
    return styled(
      'table',
      'changes',
      element('thead', element('tr', ...titles.map((title) => heading('col', title)))),
      element('tbody', ...changes.map((change) => this.#row(change))),
    );
  }
}
