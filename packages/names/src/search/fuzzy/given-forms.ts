import { foldKey } from '@litesets/clean';
import type { Knowledge } from '../../lexicon/knowledge.ts';
import { type Step, step, stronger } from '../steps.ts';
import type { FuzzyOutcome } from '../types.ts';

/** How a form stands to its name. A kind that a later dataset adds is taken for the weakest. */
const KINDS: Readonly<Record<string, readonly [outcome: FuzzyOutcome, weight: number, noun: string]>> = {
  variant: ['variant', 0.96, 'a spelling'],
  abbreviation: ['nickname', 0.95, 'an abbreviation'],
  pet: ['nickname', 0.9, 'a pet form'],
  irish: ['translation', 0.88, 'an Irish form'],
  latin: ['translation', 0.88, 'a Latin form'],
  foreign: ['translation', 0.7, 'a foreign form'],
};

/** A given name of the dataset, with the keys of itself and all its forms. */
export interface Head {
  keys: string[];
}

/** The names that a key is a form of, each with the step that leads there. A name is its own form, by no step. */
export type Heads = Map<Head, Step | undefined>;

export function headsByKey(knowledge: Knowledge): Map<string, Heads> {
  const heads = new Map<string, Head>();
  const byKey = new Map<string, Heads>();
  const file = (key: string, head: Head, link: Step | undefined): void => {
    const known: Heads = byKey.get(key) ?? new Map();
    byKey.set(key, known);
    if (!known.has(head)) head.keys.push(key);
    const earlier = known.get(head);
    if (earlier || !known.has(head)) known.set(head, link && stronger(link, earlier));
  };
  for (const [name, form, kind] of knowledge.rows('givenForms')) {
    let head = heads.get(name);
    if (!head) {
      head = { keys: [] };
      heads.set(name, head);
      file(foldKey(name), head, undefined);
    }
    const [outcome, weight, noun] = KINDS[kind] ?? ['translation', 0.7, 'a form'];
    file(foldKey(form), head, step(outcome, weight, `${form} is ${noun} of ${name}`));
  }
  return byKey;
}
