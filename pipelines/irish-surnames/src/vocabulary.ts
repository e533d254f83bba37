import { foldKey } from '@litesets/clean';
import { type IrishPrefix, MUTATIONS } from '@litesets/names/irish-grammar';
import { ENDING_ROLES, TERM_ROLES, VOCABULARY_ROLES } from '@litesets/names/roles';
import { curated } from './sources.ts';
import type { Build } from './tables.ts';

const NEVER_NAMES = ['placeholder', 'legal-form', 'acronym', 'office', 'note-opener', 'small-word', 'joiner'];

const ORGANISATION_ROLES = ['organisation', 'organisation-or-name', 'common-word'];

// A slip in our own lists stops the build, where a stranger's row would only be rejected.
export function assertOneOf(value: string, choices: readonly string[], file: string): void {
  if (!choices.includes(value))
    throw new Error(`curated/${file}.csv has "${value}". Use one of: ${choices.join(', ')}.`);
}

interface Vocabulary {
  prefixes: IrishPrefix[];
  /** The keys of titles, particles and the like. */
  partsOfNames: Set<string>;
  isOrganisationWord(key: string): boolean;
}

/** Copies the small words and the grammar. */
export function siftVocabulary({ sift, add }: Build): Vocabulary {
  const partsOfNames = new Set<string>();
  const organisationWords = new Set<string>();
  const tradeEndings: string[] = [];
  sift(curated.vocabulary, ({ term, role }) => {
    assertOneOf(role, TERM_ROLES, 'vocabulary');
    const key = foldKey(term);
    add('vocabulary', { role, key, term });
    if ([...VOCABULARY_ROLES, ...NEVER_NAMES].includes(role)) partsOfNames.add(key);
    if (ORGANISATION_ROLES.includes(role)) organisationWords.add(key);
    return 'keep';
  });
  sift(curated.endings, ({ ending, role }) => {
    assertOneOf(role, ENDING_ROLES, 'endings');
    add('endings', { role, key: foldKey(ending) });
    if (role === 'trade-word') tradeEndings.push(foldKey(ending));
    return 'keep';
  });
  const prefixes: IrishPrefix[] = [];
  sift(curated.irishPrefixes, (prefix) => {
    assertOneOf(prefix.mutation, MUTATIONS, 'irish-prefixes');
    prefixes.push(prefix);
    add('irish_prefixes', prefix);
    return 'keep';
  });
  const isOrganisationWord = (key: string): boolean =>
    organisationWords.has(key) || tradeEndings.some((ending) => key.endsWith(ending));
  return { prefixes, partsOfNames, isOrganisationWord };
}
