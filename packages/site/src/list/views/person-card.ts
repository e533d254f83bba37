import type { Row } from '@litesets/tables';
import { element, styled, unseen } from '../../dom.ts';
import type { ChosenList } from '../../worker/protocol.ts';
import { nameIn, namePositions, otherPositions, shown } from './cells.ts';

type Test = (position: number) => boolean;

/** A row's name, and then its other cells that are filled. */
function detailsOf(list: ChosenList, { cells }: Row, isDropped: Test = () => false): HTMLElement {
  const detail = (text: string, positions: number[]): HTMLElement =>
    positions.some(isDropped) ? element('s', text, unseen(' (not kept)')) : element('span', text);
  const filled = otherPositions(list).filter((position) => cells[position]?.trim());
  return styled(
    'span',
    'details',
    detail(nameIn(cells, list.columns) || 'No name', namePositions(list.columns)),
    ...filled.flatMap((position) => [' ', detail(shown(cells[position]), [position])]),
  );
}

/** A row on one line. `isDropped` tells the cells to strike out. */
export const rowSummary = (
  list: ChosenList,
  row: Row,
  controls: HTMLElement[],
  isDropped?: Test,
): HTMLElement =>
  element('li', styled('span', 'line', `Line ${row.line}`), detailsOf(list, row, isDropped), ...controls);

/** A person's row in the clean list, above the rows that are taken to be theirs. */
export const personCard = (
  list: ChosenList,
  person: Row,
  rows: HTMLElement[],
  control?: HTMLElement,
): HTMLElement =>
  styled(
    'div',
    'person',
    styled('p', 'title', detailsOf(list, person), control ?? ''),
    element('ul', ...rows),
  );
