import { counted } from '@litesets/lists';
import type { Row } from '@litesets/tables';
import { button, byId, element, unseen } from '../../dom.ts';
import type { Joined } from '../../worker/clean-list.ts';
import type { ChosenList } from '../../worker/protocol.ts';
import { nameIn } from '../views/cells.ts';
import { personCard, rowSummary } from '../views/person-card.ts';

const MOST_ROWS_OF_A_PERSON = 30;

interface Actions {
  tidied(row: Row): string[];
  keepApart(row: Row, others: Row[]): void;
  prefer(row: Row, others: Row[]): void;
}

/** A person whose rows were joined. The user can part the rows again, or say whose details are the right ones. */
export function joinedCard(list: ChosenList, { rows, merged }: Joined, actions: Actions): HTMLElement {
  const drawn = rows.slice(0, MOST_ROWS_OF_A_PERSON);
  function control(text: string, detail: string, act: () => void): HTMLElement {
    const node = button('link', text, () => {
      // The card is about to be drawn again, without this button.
      byId('joined-summary').focus({ preventScroll: true });
      act();
    });
    node.append(unseen(`: ${detail}`));
    return node;
  }
  const parting = (row: Row, text: string, detail: string): HTMLElement =>
    control(text, detail, () =>
      actions.keepApart(
        row,
        drawn.filter((other) => other !== row),
      ),
    );

  const isPair = rows.length === 2;
  const items = drawn.map((row) => {
    const [line, cells] = [`line ${row.line}`, actions.tidied(row)];
    const isDropped = (position: number): boolean =>
      !['', merged.cells[position]?.trim().toLowerCase()].includes(cells[position]?.trim().toLowerCase());
    const controls = [
      ...(cells.some((_, position) => isDropped(position))
        ? [control('Use these details', line, () => actions.prefer(row, rows))]
        : []),
      ...(isPair ? [] : [parting(row, 'Someone else', line)]),
    ];
    return rowSummary(list, { ...row, cells }, controls, isDropped);
  });
  if (rows.length > drawn.length)
    items.push(element('li', `and ${counted(rows.length - drawn.length, 'more row')}`));
  const partBoth = isPair
    ? parting(rows[1] as Row, 'Keep apart', nameIn(merged.cells, list.columns))
    : undefined;
  return personCard(list, merged, items, partBoth);
}
