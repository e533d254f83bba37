import { foldKey } from '@litesets/clean';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { FuzzyOutcome } from '../../types.ts';
import { SAME, type Step, step } from '../steps.ts';

type Kind = readonly [outcome: FuzzyOutcome, weight: number, noun: string];

const KINDS: Readonly<Record<string, Kind>> = {
  variant: ['variant', 0.96, 'a spelling'],
  abbreviation: ['nickname', 0.95, 'an abbreviation'],
  pet: ['nickname', 0.9, 'a pet form'],
  irish: ['translation', 0.88, 'an Irish form'],
  latin: ['translation', 0.88, 'a Latin form'],
  foreign: ['translation', 0.7, 'a foreign form'],
};
/** A kind that a later dataset adds. */
const OTHER_KIND: Kind = ['variant', 0.7, 'a form'];

/** A given name of the dataset: its own key, then those of its forms. */
export type Head = string[];

/** How a word stands to a head. The head itself has no kind, and takes no step. */
export interface Link {
  kind: string;
  step: Step;
}

export type Heads = Map<Head, Link>;

export function headsByKey(knowledge: Knowledge): Map<string, Heads> {
  const heads = new Map<string, Head>();
  const byKey = new Map<string, Heads>();
  function file(key: string, head: Head, link: Link): void {
    const links: Heads = byKey.get(key) ?? new Map();
    const earlier = links.get(head);
    if (!earlier) head.push(key);
    if (!earlier || link.step.weight > earlier.step.weight) byKey.set(key, links.set(head, link));
  }
  for (const [name, form, kind] of knowledge.rows('givenForms')) {
    const head = heads.get(name) ?? [];
    if (head.length === 0) file(foldKey(name), head, { kind: '', step: SAME });
    heads.set(name, head);
    const [outcome, weight, noun] = KINDS[kind] ?? OTHER_KIND;
    file(foldKey(form), head, { kind, step: step(outcome, weight, `${form} is ${noun} of ${name}`) });
  }
  return byKey;
}
