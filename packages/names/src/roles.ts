/** What a small word can be in a name. The dataset says which words have which roles; docs/reference/roles.md explains them. */
export const VOCABULARY_ROLES = [
  'title',
  'title-or-name',
  'title-link',
  'generation',
  'credential',
  'suffix-or-name',
  'particle',
  'particle-link',
  'particle-or-name',
  'doubtful-particle',
  'spanish-particle',
  'core-opener',
  'gaelic-prefix',
  'sure-prefix',
  'conjunction',
  'wife-marker',
  'patronym-word',
  'link-opener',
] as const;

/** What is known of a given name or surname. These lists are long, and are consulted only in doubt. */
export const EVIDENCE_ROLES = [
  'given',
  'irish-given',
  'slavic-given',
  'iberian-given',
  'male-given',
  'female-given',
  'surname',
  'other-surname',
  'iberian-surname',
  'east-asian-surname',
  'look-alike',
] as const;

/**
 * What else a name field can hold, and finer facts about small words. They have bits of their own, so
 * that a surname such as Church is still an ordinary word to the rules for names.
 */
export const FIELD_ROLES = [
  'title-tail',
  'sure-title',
  'given-title',
  'male-title',
  'female-title',
  'unsexing-title',
  'junior',
  'senior',
  'office',
  'note-opener',
  'pronoun',
  'birth-marker',
  'joiner',
  'companion',
  'small-word',
  'legal-form',
  'organisation',
  'organisation-or-name',
  'organisation-name',
  'common-word',
  'acronym',
  'placeholder',
  'leading-surname',
  'vietnamese-middle',
  'pinyin',
  'east-asian-syllable',
  'commonest-surname',
  'compound-opener',
  'compound-closer',
  'dotted-generation',
] as const;

export const WORD_ROLES: readonly WordRole[] = [...VOCABULARY_ROLES, ...EVIDENCE_ROLES];

/** Roles of a word's first letters. */
const PREFIX_ROLES = ['joined-prefix', 'elided-particle', 'place-opener'] as const;

/** Roles that are seldom asked for, and so have no bit. */
const RARE_ROLES = ['kinship-suffix', 'wife-title', 'estate', 'ditto', 'ditto-or-name'] as const;

/** Every role that a row of the table `vocabulary` may have. */
export const TERM_ROLES: readonly TermRole[] = [
  ...VOCABULARY_ROLES,
  ...FIELD_ROLES,
  ...PREFIX_ROLES,
  ...RARE_ROLES,
];

/** Roles of a word's last letters. */
export const ENDING_ROLES = [
  'patronym',
  'feminine-patronym',
  'slavic-surname',
  'italian-surname',
  'trade-word',
] as const;

export type WordRole = (typeof VOCABULARY_ROLES | typeof EVIDENCE_ROLES)[number];
export type TermRole = (
  | typeof VOCABULARY_ROLES
  | typeof FIELD_ROLES
  | typeof PREFIX_ROLES
  | typeof RARE_ROLES
)[number];
export type FieldRole = (typeof FIELD_ROLES)[number];
export type EndingRole = (typeof ENDING_ROLES)[number];

export function roleBits(...roles: WordRole[]): number {
  return roles.reduce((bits, role) => bits | (1 << WORD_ROLES.indexOf(role)), 0);
}

/** The first bit marks a term with any role that is no field role. */
export function fieldBits(...roles: (FieldRole | 'other-role')[]): number {
  return roles.reduce((bits, role) => bits | (1 << (FIELD_ROLES.indexOf(role as FieldRole) + 1)), 0);
}

export const ANY_EVIDENCE: number = roleBits(...EVIDENCE_ROLES);
export const ANY_GIVEN: number = roleBits(...EVIDENCE_ROLES.filter((role) => role.endsWith('given')));
export const ANY_SURNAME: number = roleBits(...EVIDENCE_ROLES.filter((role) => role.endsWith('surname')));
