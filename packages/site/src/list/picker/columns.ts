import type { NameColumns } from '@litesets/lists';
import { element, type Finder, heading, styled } from '../../dom.ts';
import type { Outline } from '../../worker/inspect.ts';
import { columnTitle, MOST_COLUMNS, namePositions, shown } from '../views/cells.ts';
import { scrollBox } from '../views/result-table.ts';

type Part = keyof NameColumns;

const LABELS: Record<Part, string> = {
  name: 'Whole name',
  given: 'First name',
  surname: 'Surname',
  title: 'Title, such as Mrs',
  middle: 'Middle name',
  initials: 'Initials',
  particle: 'Before the surname, such as van',
  secondSurname: 'Second surname',
  suffix: 'After the name, such as Jnr',
};
const PARTS = Object.keys(LABELS) as Part[];
const USUAL_PARTS: Part[] = ['name', 'given', 'surname'];
/** The options by which messages point at these controls. */
const OPTIONS: Partial<Record<Part, string>> = { name: 'column', given: 'givenColumn' };

function field(find: Finder, part: Part, header: string[], position: number | undefined): HTMLElement {
  const options = header.map((_, index) => new Option(columnTitle(header, index), String(index)));
  const select = element('select', new Option('None', ''), ...options) as HTMLSelectElement;
  Object.assign(select, { id: `${find('columns').id}-${part}`, name: part, value: String(position ?? '') });
  if (OPTIONS[part]) select.dataset.option = OPTIONS[part];
  return styled(
    'div',
    'field',
    Object.assign(element('label', LABELS[part]), { htmlFor: select.id }),
    select,
  );
}

/** The first rows, with the columns that hold the name first and marked. */
function previewTable({ layout, sample, columns }: Outline): HTMLElement {
  const header = layout?.header ?? [];
  const marked = namePositions(columns);
  const positions = [...new Set([...marked, ...header.keys()])].slice(0, MOST_COLUMNS);
  const classOf = (position: number): string => (marked.includes(position) ? 'taken' : '');
  const headings = positions.map((position) =>
    Object.assign(heading('col', columnTitle(header, position)), { className: classOf(position) }),
  );
  const rows = sample.map((cells) =>
    element('tr', ...positions.map((position) => styled('td', classOf(position), shown(cells[position])))),
  );
  return element('table', element('thead', element('tr', ...headings)), element('tbody', ...rows));
}

export function showColumns(find: Finder, outline: Outline): void {
  const header = outline.layout?.header ?? [];
  const focused = find('parts').querySelector(':focus')?.id;
  // A whole name needs no columns for its parts, bar a title and a suffix.
  const offered = PARTS.filter(
    (part) =>
      [...USUAL_PARTS, 'title', 'suffix'].includes(part) ||
      (outline.columns[part] ?? outline.columns.surname) !== undefined,
  );
  find('parts').replaceChildren(...offered.map((part) => field(find, part, header, outline.columns[part])));
  find('preview').replaceChildren(scrollBox('The first rows of the file', previewTable(outline)));
  find('columns').hidden = outline.sample.length === 0;
  if (focused) document.getElementById(focused)?.focus();
}

/** A whole name that the user picks takes the place of its parts, and a surname that of the whole name. */
export function withChange(columns: NameColumns, { name, value }: HTMLSelectElement): NameColumns {
  const replaced: Record<string, Part[]> = {
    name: PARTS.filter((part) => !['title', 'suffix'].includes(part)),
    surname: ['name'],
  };
  const dropped = [name, ...((value && replaced[name]) || [])];
  const kept = Object.entries(columns).filter(([part]) => !dropped.includes(part));
  return Object.fromEntries(value ? [...kept, [name, Number(value)]] : kept);
}

/** What the user has yet to do about the columns, if anything. */
export function unfinished(columns: NameColumns): string {
  const positions = Object.values(columns);
  if ((columns.name ?? columns.surname) === undefined)
    return 'Choose the column of whole names, or those of first names and surnames.';
  return new Set(positions).size < positions.length
    ? 'One column is chosen twice. Change one of the two.'
    : '';
}
