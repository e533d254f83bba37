import type { SortOptions } from '@litesets/names';
import { byId, fieldValue, isChecked } from '../../dom.ts';
import type { Job } from '../../worker/run-job.ts';
import { columnTitle } from '../views/cells.ts';
import { readEvidence } from './evidence.ts';

const ACTIONS: Record<Job['kind'], string> = {
  split: 'Split the names',
  sort: 'Sort the list',
  search: 'Search the list',
  dupes: 'List them',
};

const chosenKind = (): Job['kind'] =>
  new FormData(byId<HTMLFormElement>('job')).get('kind') as unknown as Job['kind'];

export function readJob(): Job {
  const kind = chosenKind();
  const fuzzy = isChecked('fuzzy');
  if (kind === 'search') return { kind, query: fieldValue('query'), options: { fuzzy } };
  if (kind === 'dupes') {
    const within = [fieldValue('within')].filter(Boolean);
    return { kind, options: { fuzzy, within, dates: readEvidence().dates } };
  }
  const options = {
    convention: fieldValue('convention'),
    mcAsMac: isChecked('mc-as-mac'),
  };
  return { kind, options: options as SortOptions };
}

/** Shows the options of the chosen job, and no others. */
export function showJobOptions(): void {
  const kind = chosenKind();
  for (const option of byId('job').querySelectorAll<HTMLElement>('[data-for]'))
    option.hidden = !option.dataset.for?.split(' ').includes(kind);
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
