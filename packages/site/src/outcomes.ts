import type { FuzzyOutcome } from '@litesets/match';

const MEANINGS: Record<FuzzyOutcome, string> = {
  exact: 'The same name',
  spelling: 'Typed differently',
  gendered: "A man's and a woman's form",
  particle: 'With and without a prefix',
  translation: 'A translation',
  initials: 'Initials agree',
  nickname: 'A nickname',
  variant: 'Another spelling',
  typo: 'A likely typo',
  different: 'Different names',
};

/** An outcome of matching, in plain words. */
export const meaningOf = (outcome: string): string => MEANINGS[outcome as FuzzyOutcome] ?? outcome;
