import { DATE_ORDERS } from '@litesets/lists';
import type { SortOptions } from '@litesets/names';
import { byId, fieldValue, isChecked } from '../dom.ts';
import type { Job } from '../worker/protocol.ts';
import { columnTitle } from './cells.ts';

const ACTIONS: Record<Job['kind'], string> = {
  tidy: 'Tidy the list',
  sort: 'Sort the list',
  search: 'Search the list',
  dupes: 'Find duplicates',
};

const chosenKind = (): Job['kind'] =>
  new FormData(byId<HTMLFormElement>('job')).get('kind') as unknown as Job['kind'];

export function readJob(): Job {
  const kind = chosenKind();
  const fuzzy = isChecked('fuzzy');
  if (kind === 'search') return { kind, query: fieldValue('query'), options: { fuzzy } };
  if (kind === 'dupes') {
    const within = [fieldValue('within')].filter(Boolean);
    const dates = DATE_ORDERS.find((order) => order === fieldValue('dates'));
    return { kind, options: { fuzzy, within, dates } };
  }
  const options = {
    convention: fieldValue('convention'),
    order: fieldValue('order') || undefined,
    mcAsMac: isChecked('mc-as-mac'),
  };
  return { kind, options: options as SortOptions };
}

/** Shows the options of the chosen job, and no others. */
export function showJobOptions(): void {
  const kind = chosenKind();
  const inForce = [kind, kind === 'dupes' && fieldValue('within') && 'within'];
  for (const option of byId('job').querySelectorAll<HTMLElement>('[data-for]'))
    option.hidden = !option.dataset.for?.split(' ').some((name) => inForce.includes(name));
  byId('run').textContent = ACTIONS[kind];
}

export function offerWithin(header: string[]): void {
  // By heading where that is clear, since a number could itself be the heading of another column.
  const nameOf = (heading: string, index: number): string =>
    heading && header.indexOf(heading) === header.lastIndexOf(heading) ? heading : String(index + 1);
  byId('within').replaceChildren(
    new Option('Nothing else', ''),
    ...header.map((heading, index) => new Option(columnTitle(header, index), nameOf(heading, index))),
  );
  showJobOptions();
}
