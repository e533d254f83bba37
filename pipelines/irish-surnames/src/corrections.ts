import type { Correction } from 'litesets';

const notNames = (source: string, words: string[]): Correction[] =>
  words.map((from) => ({ source, from, reason: 'a word or a coinage, not a surname' }));

export const corrections: Correction[] = [
  ...notNames('cmudict', ["o'cilla", "o'clock", "o'deli", "o'five", "o'glove", "o'nuts", "o'smarty"]),
  ...notNames('scowl', ['McCarthyism', 'McJob']),
  ...notNames('cspell-people-names', ['IgE']),
  { source: 'cspell-people-names', from: 'DuPont', reason: 'the company; the surname is usually Dupont' },
];
