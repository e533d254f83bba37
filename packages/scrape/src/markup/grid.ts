import { assertAtMost, MAX_CELLS } from '../limits.ts';
import { childElements, type Element } from './elements.ts';
import { isAbsent, isHidden } from './visibility.ts';

export interface GridRow {
  element: Element;
  /** thead, tbody or tfoot. */
  group: string;
  /** For each column, the cell that covers it. */
  cells: (Element | undefined)[];
}

/** As browsers have it. */
const MAX_COLSPAN = 1000;

const span = (attribute: string | undefined): number => (attribute ? Number.parseInt(attribute, 10) : 1);

/** Repeats each spanning cell over the rows and columns that it covers. Spans end with their group. */
function* groupRows(group: Element, withHidden: boolean): Generator<GridRow> {
  const above: { cell: Element; lastRow: number }[] = [];
  let top = 0;
  for (const element of childElements(group)) {
    if (element.name !== 'tr') continue;
    while ((above.at(-1)?.lastRow ?? -1) < top && above.length > 0) above.pop();
    const cells = above.map(({ cell, lastRow }) => (lastRow >= top ? cell : undefined));
    let left = 0;
    for (const cell of childElements(element)) {
      if ((cell.name !== 'td' && cell.name !== 'th') || (!withHidden && isAbsent(cell))) continue;
      while (cells[left]) left++;
      const right = left + Math.min(Math.max(span(cell.attribs.colspan) || 1, 1), MAX_COLSPAN);
      assertAtMost(right, MAX_CELLS, 'cells');
      const height = span(cell.attribs.rowspan);
      for (; left < right; left++) {
        cells[left] = cell;
        if (height === 0 || height > 1)
          above[left] = { cell, lastRow: height === 0 ? Infinity : top + height - 1 };
      }
    }
    top++;
    if (cells.length > 0) yield { element, group: group.name, cells };
  }
}

/** The rows in the order that a reader sees, wherever the head and the foot are written. */
export function* gridRows(table: Element, withHidden = false): Generator<GridRow> {
  const groups = childElements(table);
  let size = 0;
  for (const name of ['thead', 'tbody', 'tfoot']) {
    for (const group of groups.filter((one) => one.name === name)) {
      for (const row of groupRows(group, withHidden)) {
        size += row.cells.length;
        assertAtMost(size, MAX_CELLS, 'cells');
        yield row;
      }
    }
  }
}

export const isHiddenRow = ({ element }: GridRow): boolean =>
  isHidden(element) || isHidden(element.parent as Element);
