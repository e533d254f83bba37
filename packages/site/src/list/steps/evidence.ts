import { DATE_ORDERS, type MatchOptions } from '@litesets/lists';
import { byId, element, fieldValue, styled } from '../../dom.ts';
import type { Note } from '../../worker/protocol.ts';
import { shown } from '../views/cells.ts';
import { quoted } from '../wording.ts';

const boxes = (): HTMLInputElement[] => [...byId('evidence-columns').querySelectorAll('input')];

/** The headings of the columns that were compared, as a job's notes give them. */
const comparedColumns = (notes: Note[]): string[] =>
  notes.flatMap(({ notice }) =>
    notice?.code === 'evidence-chosen' ? notice.used.map(({ heading }) => heading) : [],
  );

export function describeEvidence(notes: Note[]): string {
  const headings = comparedColumns(notes).map((heading) => shown(heading));
  return headings.length > 0
    ? `Rows are compared by their names and by ${quoted(headings)}.`
    : 'Rows are compared by their names alone.';
}

export const readEvidence = (): Pick<MatchOptions, 'ignore' | 'dates'> => ({
  ignore: boxes().flatMap(({ checked, value }) => (checked ? [] : value)),
  dates: DATE_ORDERS.find((order) => order === fieldValue('dates')),
});

export function resetEvidence(): void {
  byId('evidence-columns').replaceChildren();
  byId<HTMLSelectElement>('dates').value = '';
}

/** Offers a box for each column that was compared. One that the user has cleared stays, so that it can be ticked again. */
export function showEvidence(notes: Note[]): void {
  byId('evidence-summary').textContent = describeEvidence(notes);
  const offered = boxes().map(({ value }) => value);
  for (const value of comparedColumns(notes).filter((heading) => !offered.includes(heading))) {
    const box = Object.assign(element('input'), { type: 'checkbox', checked: true, value });
    byId('evidence-columns').append(styled('label', 'tick', box, shown(value)));
  }
  byId('evidence-choice').hidden = boxes().length === 0;
}
