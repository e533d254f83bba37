import { element, heading, styled, unseen } from '../../dom.ts';
import type { ChosenList } from '../../worker/protocol.ts';
import { columnTitle, nameIn, otherPositions, shown } from '../views/cells.ts';
import { markDifferences } from '../views/differences.ts';

/** One of two rows, as it is to be shown. */
export interface Side {
  title: string;
  list: ChosenList;
  cells: string[];
}

const detailsOf = ({ list, cells }: Side): Map<string, string> =>
  new Map(
    otherPositions(list).map((position) => [
      columnTitle(list.layout.header, position),
      shown(cells[position]).trim(),
    ]),
  );

function comparedRow(title: string, one = '', other = ''): HTMLElement {
  const differs = one !== '' && other !== '' && one.toLowerCase() !== other.toLowerCase();
  const contents = differs ? markDifferences(one, other) : [[one], [other]];
  const cells = contents.map((content) =>
    content[0] ? element('td', ...content) : styled('td', 'blank', 'not given'),
  );
  return styled(
    'tr',
    differs ? 'differs' : '',
    heading('row', title, differs ? unseen(' (differs)') : ''),
    ...cells,
  );
}

/** Two rows side by side, with what differs marked. A column that is blank in both is left out. */
export function pairTable(one: Side, other: Side): HTMLElement {
  const [ones, others] = [detailsOf(one), detailsOf(other)];
  const titles = [...new Set([...ones.keys(), ...others.keys()])].filter(
    (title) => ones.get(title) || others.get(title),
  );
  return element(
    'table',
    element(
      'thead',
      element('tr', heading('col', unseen('Column')), heading('col', one.title), heading('col', other.title)),
    ),
    element(
      'tbody',
      comparedRow('Name', nameIn(one.cells, one.list.columns), nameIn(other.cells, other.list.columns)),
      ...titles.map((title) => comparedRow(title, ones.get(title), others.get(title))),
    ),
  );
}
