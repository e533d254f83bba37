import { foldKey } from '@litesets/clean';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { type LevelName, step } from '../levels.ts';
import { SAME, type Step } from '../steps.ts';

type Kind = readonly [level: LevelName, noun: string];

const KINDS: Readonly<Record<string, Kind>> = {
  variant: ['listedSpelling', 'a spelling'],
  abbreviation: ['abbreviation', 'an abbreviation'],
  pet: ['petForm', 'a pet form'],
  irish: ['translatedGiven', 'an Irish form'],
  scottish: ['translatedGiven', 'a Scottish Gaelic form'],
  latin: ['translatedGiven', 'a Latin form'],
  foreign: ['foreignForm', 'a foreign form'],
};
const OTHER_KIND: Kind = ['otherListedForm', 'a form'];

export const GIVEN_FORM_KINDS: readonly string[] = Object.keys(KINDS);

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
    const [level, noun] = KINDS[kind] ?? OTHER_KIND;
    file(foldKey(form), head, { kind, step: step(level, `${form} is ${noun} of ${name}`) });
  }
  return byKey;
}
