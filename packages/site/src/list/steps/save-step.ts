import { counted } from '@litesets/lists';
import { byId, fieldValue, isChecked } from '../../dom.ts';
import type { Cleaned, Cleaning } from '../../worker/clean-list.ts';
import type { ChosenList, Rows } from '../../worker/protocol.ts';
import { saveButtons } from '../download.ts';
import { inFigures } from '../views/cells.ts';
import { rowsView } from '../views/result-table.ts';

function summaryOf({ people, rowCount, doubtful }: Cleaned): string {
  const { count } = people.results;
  const size = `The clean list has ${counted(count, 'row')}${count < rowCount ? `, down from ${inFigures(rowCount)}` : ''}.`;
  return doubtful.length === 0
    ? size
    : `${size} Until you answer, ${doubtful.length === 1 ? 'the doubtful pair stays' : 'each doubtful pair stays'} as two rows.`;
}

/** Shows the clean list, and saves it. */
export class SaveStep {
  readonly #showRows = rowsView(byId('clean-rows'), 'The clean list');
  readonly #cleanRows: () => Promise<Rows | undefined>;

  constructor(onChange: () => void, cleanRows: () => Promise<Rows | undefined>) {
    this.#cleanRows = cleanRows;
    byId('save-options').addEventListener('change', onChange);
  }

  get options(): Pick<Cleaning, 'convention' | 'showsMerging'> {
    const convention = (fieldValue('row-order') || undefined) as Cleaning['convention'];
    return { convention, showsMerging: isChecked('shows-merging') };
  }

  start(list: ChosenList): void {
    const wanted = async (): Promise<{ rows: Rows; ending: string } | undefined> => {
      const rows = await this.#cleanRows();
      return rows && { rows, ending: 'clean' };
    };
    byId('save').replaceChildren(...saveButtons(list, wanted));
  }

  show(cleaned: Cleaned): void {
    byId('save-summary').textContent = summaryOf(cleaned);
    byId('merging-option').hidden = cleaned.joined.count + cleaned.doubtful.length === 0;
    this.#showRows(cleaned.people);
    // What was saved before is no longer this list.
    for (const news of byId('save').querySelectorAll('.message')) news.remove();
  }
}
