import { repairText } from '@litesets/clean';
import { properCase } from '../casing/proper-case.ts';
import { checkText } from '../input.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { restorePrefixes } from './restore-prefixes.ts';

/** A name that is kept in several boxes. */
export type NameParts = Partial<
  Record<
    'title' | 'given' | 'initials' | 'middle' | 'particle' | 'surname' | 'secondSurname' | 'suffix',
    string
  >
>;

const wordsOf = (text: string): string[] => text.split(' ').filter(Boolean);

/** Recases texts as the one name that they make, since AL is Al before a surname and al inside one. */
function caseTogether(knowledge: Knowledge, texts: string[]): string[] {
  const words = wordsOf(properCase(knowledge, texts.flatMap(wordsOf).join(' ')));
  return texts.map((text) => words.splice(0, wordsOf(text).length).join(' '));
}

/** Puts each part right, and moves no word from one part to another. */
export function tidyParts(knowledge: Knowledge, parts: NameParts): Required<NameParts> {
  const read = (part: keyof NameParts): string => repairText(checkText(parts[part] ?? ''));
  const [particle = '', surname = '', secondSurname = ''] = caseTogether(knowledge, [
    read('particle'),
    restorePrefixes(knowledge, read('surname')),
    restorePrefixes(knowledge, read('secondSurname')),
  ]);
  // The surname as it was written gives the context, so that a name all in capitals is still so.
  const [title = '', given = '', middle = '', , suffix = ''] = caseTogether(knowledge, [
    read('title'),
    read('given'),
    read('middle'),
    `${read('particle')} ${read('surname')}`,
    read('suffix'),
  ]);
  const initials = read('initials');
  return {
    title,
    given,
    initials: /\p{Lu}/u.test(initials) ? initials : initials.toUpperCase(),
    middle,
    particle,
    surname,
    secondSurname,
    suffix,
  };
}
