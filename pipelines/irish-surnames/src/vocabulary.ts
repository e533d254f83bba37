import { foldKey } from '@litesets/clean';
import { type IrishPrefix, MUTATIONS } from '@litesets/names/irish-grammar';
import { ENDING_ROLES, FIELD_ROLES, PREFIX_ROLES, VOCABULARY_ROLES } from '@litesets/names/roles';
import { curated } from './sources.ts';
import type { Build } from './tables.ts';

// A slip in our own lists stops the build, where a stranger's row would only be rejected.
export function assertOneOf(value: string, choices: readonly string[], file: string): void {
  if (!choices.includes(value))
    throw new Error(`curated/${file}.csv has "${value}". Use one of: ${choices.join(', ')}.`);
}

/** Copies the small words and the grammar, and returns the Irish prefixes. */
export function siftVocabulary({ sift, add }: Build): IrishPrefix[] {
  sift(curated.vocabulary, ({ term, role }) => {
    assertOneOf(role, [...VOCABULARY_ROLES, ...PREFIX_ROLES, ...FIELD_ROLES], 'vocabulary');
    add('vocabulary', { role, key: foldKey(term), term });
    return 'keep';
  });
  sift(curated.endings, ({ ending, role }) => {
    assertOneOf(role, ENDING_ROLES, 'endings');
    add('endings', { role, key: foldKey(ending) });
    return 'keep';
  });
  const prefixes: IrishPrefix[] = [];
  sift(curated.irishPrefixes, (prefix) => {
    assertOneOf(prefix.mutation, MUTATIONS, 'irish-prefixes');
    prefixes.push(prefix);
    add('irish_prefixes', prefix);
    return 'keep';
  });
  return prefixes;
}
