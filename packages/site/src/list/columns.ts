import { type NameColumns, PART_LABELS } from '@litesets/lists';
import { byId, element, styled } from '../dom.ts';
import type { Outline } from '../worker/protocol.ts';
import { columnTitle, MOST_COLUMNS, namePositions, shown } from './cells.ts';

type Part = keyof NameColumns;

const USUAL_PARTS: Part[] = ['name', 'given', 'surname'];
const PARTS = [...new Set([...USUAL_PARTS, ...(Object.keys(PART_LABELS) as Part[])])];
const FLAGS: Partial<Record<Part, string>> = { name: '--column', secondSurname: '' };

const selectOf = (part: Part): HTMLSelectElement => byId(`column-${part}`);

export function readColumns(): NameColumns {
  const chosen = PARTS.filter((part) => selectOf(part).value !== '');
  return Object.fromEntries(chosen.map((part) => [part, Number(selectOf(part).value)]));
}

function field(part: Part, header: string[], position: number | undefined): HTMLElement {
  const name = PART_LABELS[part].replace(/^./, (letter) => letter.toUpperCase());
  const options = header.map((_, index) => new Option(columnTitle(header, index), String(index)));
  const select = element('select', new Option('None', ''), ...options) as HTMLSelectElement;
  select.id = `column-${part}`;
  select.value = String(position ?? '');
  Object.assign(select.dataset, { name, flags: FLAGS[part] ?? `--${part}-column` });
  return styled('div', 'field', Object.assign(element('label', name), { htmlFor: select.id }), select);
}

/** The first rows, with the columns that hold the name first and marked. */
export function showPreview({ layout, sample }: Outline): void {
  const header = layout?.header ?? [];
  const columns = readColumns();
  const marked = namePositions(columns);
  const positions = [...new Set([...marked, ...header.keys()])].slice(0, MOST_COLUMNS);
  const cell = (tag: string, position: number, ...children: (string | Node)[]): HTMLElement =>
    styled(tag, marked.includes(position) ? 'taken' : '', ...children);
  const headings = positions.map((position) => {
    const part = PARTS.find((candidate) => columns[candidate] === position);
    const tag = part ? [styled('small', 'tag', PART_LABELS[part]), ' '] : [];
    return Object.assign(cell('th', position, ...tag, columnTitle(header, position)), { scope: 'col' });
  });
  const rows = sample.map((cells) =>
    element('tr', ...positions.map((position) => cell('td', position, shown(cells[position])))),
  );
  byId('preview').replaceChildren(element('thead', element('tr', ...headings)), element('tbody', ...rows));
}

export function showColumns(outline: Outline): void {
  const { layout, columns } = outline;
  const header = layout?.header ?? [];
  const isUpFront = (part: Part): boolean => USUAL_PARTS.includes(part) || columns[part] !== undefined;
  const fields = (parts: Part[]): HTMLElement[] => parts.map((part) => field(part, header, columns[part]));
  byId('usual-parts').replaceChildren(...fields(PARTS.filter(isUpFront)));
  byId('other-parts').replaceChildren(...fields(PARTS.filter((part) => !isUpFront(part))));
  byId('columns').hidden = header.length === 0;
  showPreview(outline);
}

/** A whole name that the user picks takes the place of its parts, and a surname that of the whole name. */
export function settleColumns(changed: HTMLSelectElement): void {
  if (changed.value === '') return;
  const replaced: Record<string, Part[]> = {
    'column-name': PARTS.filter((part) => !['name', 'title', 'suffix'].includes(part)),
    'column-surname': ['name'],
  };
  for (const part of replaced[changed.id] ?? []) selectOf(part).value = '';
}

/** What the user has yet to do about the columns, if anything. */
export function unfinished(): string {
  const columns = readColumns();
  const positions = Object.values(columns);
  if ((columns.name ?? columns.surname) === undefined)
    return 'Choose the column of whole names, or those of given names and surnames.';
  return new Set(positions).size < positions.length
    ? 'One column is chosen twice. Change one of the two.'
    : '';
}
