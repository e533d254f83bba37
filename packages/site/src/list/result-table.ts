import type { Result } from '@litesets/tables';
import { element, styled } from '../dom.ts';
import { meaningOf } from '../outcomes.ts';
import type { Answer } from '../worker/protocol.ts';
import type { Work } from '../worker/tasks.ts';
import { columnTitle, MOST_COLUMNS, namePositions, shown } from './cells.ts';

interface Column {
  title: string;
  className: string;
  text(result: Result): string | undefined;
}

const TITLES: Record<string, string> = { proper_case: 'tidied name', name_kind: 'kind', reason: 'why' };

function addedColumn(name: string, index: number): Column {
  const title = TITLES[name] ?? name.replace(/^parsed_/, '').replaceAll('_', ' ');
  return {
    title: title.replace(/^./, (letter) => letter.toUpperCase()),
    className: `added ${name}`,
    text: ({ added }) => (name === 'match' ? meaningOf(added[index] ?? '') : added[index]),
  };
}

/** The name, then what was found, then the rest of the row: what matters is seen without scrolling. */
function columnsOf({ layout: { header }, addedColumns, isFilled }: Answer, { columns }: Work): Column[] {
  const taken = namePositions(columns);
  const own = (position: number): Column => ({
    title: columnTitle(header, position),
    className: taken.includes(position) ? 'name' : '',
    text: ({ row }) => row.cells[position],
  });
  const added = addedColumns
    .flatMap((name, index) => (isFilled[index] && !['group', 'line'].includes(name) ? { name, index } : []))
    .sort((a, b) => Number(b.name === 'proper_case') - Number(a.name === 'proper_case'))
    .map(({ name, index }) => addedColumn(name, index));
  const others = [...header.keys()].filter((position) => !taken.includes(position)).slice(0, MOST_COLUMNS);
  const line: Column = { title: 'Line', className: 'line', text: ({ row }) => String(row.line) };
  return [line, ...taken.map(own), ...added, ...others.map(own)];
}

function rowOf(result: Result, columns: Column[], problem: string | undefined): HTMLElement {
  const cells = columns.map(({ title, className, text }) => {
    const cell = styled('td', className, shown(text(result)));
    cell.dataset.title = title;
    return cell;
  });
  if (problem) cells[1]?.append(styled('small', 'problem', `Check: ${problem}`));
  return element('tr', ...cells);
}

/** One page of the result: a head, and a body for each group of duplicates or for all the rows. */
export function resultTable(answer: Answer, work: Work, page: number): HTMLElement[] {
  const columns = columnsOf(answer, work);
  const groupColumn = answer.addedColumns.indexOf('group');
  const bodies = new Map<string | undefined, HTMLElement>();
  for (const result of JSON.parse(answer.pages[page] ?? '[]') as Result[]) {
    const group = result.added[groupColumn];
    const body = bodies.get(group) ?? element('tbody');
    if (group !== undefined && !bodies.has(group)) {
      const heading = { scope: 'rowgroup', colSpan: columns.length };
      body.className = 'group';
      body.append(element('tr', Object.assign(element('th', `Group ${group}`), heading)));
    }
    body.append(rowOf(result, columns, answer.badRows.get(result.row.line)));
    bodies.set(group, body);
  }
  const headings = columns.map(({ title, className }) =>
    Object.assign(styled('th', className, title), { scope: 'col' }),
  );
  return [element('thead', element('tr', ...headings)), ...bodies.values()];
}
