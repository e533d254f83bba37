import { WORD_ROLES, type WordRole } from '../roles.ts';

/** Lists of the keys under which a Gaelic surname is recognised. */
export const KEY_LISTS = ['english-keys', 'irish-keys', 'keys-needing-mark', 'unprefixed-keys'] as const;

/** The columns of each table. */
export interface LexiconTables {
  surnames: [surname: string, particle: string, language: string, censusRank: string, sources: string];
  spellings: [key: string, surname: string];
  translations: [irish: string, english: string, usual: string, attestation: string];
  /** Translations in which a name is not among `surnames`. */
  equivalents: LexiconTables['translations'];
  scottishForms: [gaelic: string, english: string];
  prefixes: [male: string, wife: string, daughter: string, family: string, mutation: string];
  terms: [role: string, term: string];
  endings: [role: string, key: string];
  casings: [spelling: string];
  /** `kind` is variant, pet, abbreviation, irish, scottish, latin or foreign. */
  givenForms: [name: string, form: string, kind: string];
  surnameVariants: [surname: string, variant: string];
  headings: [key: string, role: string];
}

export type Section = WordRole | (typeof KEY_LISTS)[number] | keyof LexiconTables;

const TABLES: (keyof LexiconTables)[] = [
  'surnames',
  'spellings',
  'translations',
  'equivalents',
  'scottishForms',
  'prefixes',
  'terms',
  'endings',
  'casings',
  'givenForms',
  'surnameVariants',
  'headings',
];
export const SECTIONS: readonly Section[] = [...WORD_ROLES, ...KEY_LISTS, ...TABLES];

/**
 * All that the name logic knows. A section is text, with a line for each key or row and tabs between
 * columns, because one string crosses from SQLite far faster than thousands of rows.
 */
export interface Lexicon {
  /** With `key`, a list of keys may leave out all the others. */
  section(name: Section, key?: string): string;
}
