import type { Result } from '@litesets/tables';
import { element, heading, styled } from '../../dom.ts';
import { GROUP_HEADING } from '../../worker/headings.ts';
import type { Rows } from '../../worker/protocol.ts';
import { columnTitle, MOST_COLUMNS, namePositions, otherPositions, shown } from './cells.ts';
import { Pager } from './pager.ts';

interface Column {
  title: string;
  className: string;
  text(result: Result): string | undefined;
}

/** Safari scrolls a box by keyboard only if it can take the focus. */
export const scrollBox = (label: string, table: HTMLElement): HTMLElement =>
  Object.assign(styled('div', 'scroll', table), { tabIndex: 0, role: 'group', ariaLabel: label });

/** The name comes first. With `findingsFirst` the added columns follow it, so that they are seen without scrolling. */
function columnsOf({ list, added }: Rows, findingsFirst: boolean): Column[] {
  const own = (className: string) => (position: number) => ({
    title: columnTitle(list.layout.header, position),
    className,
    text: ({ row }: Result) => row.cells[position],
  });
  const findings = added
    .map((title, index) => ({ title, className: 'added', text: (result: Result) => result.added[index] }))
    .filter(({ title }) => title !== GROUP_HEADING)
    .slice(0, MOST_COLUMNS);
  const others = otherPositions(list).map(own(''));
  return [
    ...namePositions(list.columns).map(own('name')),
    ...(findingsFirst ? [...findings, ...others] : [...others, ...findings]),
  ];
}

function rowOf(result: Result, columns: Column[]): HTMLElement {
  const cells = columns.map(({ title, className, text }) => {
    const cell = styled('td', className, ...[shown(text(result))].filter(Boolean));
    cell.dataset.title = title;
    return cell;
  });
  return element('tr', ...cells);
}

/** A head, and a body for each group of duplicates or for all the rows. */
function resultTable(rows: Rows, results: Result[], findingsFirst: boolean): HTMLElement {
  const columns = columnsOf(rows, findingsFirst);
  const groupColumn = rows.added.indexOf(GROUP_HEADING);
  const bodies = new Map<string | undefined, HTMLElement>();
  for (const result of results) {
    const group = result.added[groupColumn];
    const body = bodies.get(group) ?? element('tbody');
    if (group !== undefined && !bodies.has(group)) {
      body.className = 'group';
      body.append(
        element('tr', Object.assign(heading('rowgroup', `Group ${group}`), { colSpan: columns.length })),
      );
    }
    body.append(rowOf(result, columns));
    bodies.set(group, body);
  }
  const headings = columns.map(({ title, className }) => Object.assign(heading('col', title), { className }));
  return styled('table', 'rows', element('thead', element('tr', ...headings)), ...bodies.values());
}

/** Gives a function that shows rows in `place`, a page at a time. */
export function rowsView(place: HTMLElement, label: string, findingsFirst = false): (rows: Rows) => void {
  let current: Rows;
  const pager = new Pager<Result>(place, 'Rows', (results) =>
    scrollBox(label, resultTable(current, results, findingsFirst)),
  );
  return (rows) => {
    current = rows;
    pager.show(rows.results);
  };
}
