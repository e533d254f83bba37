import { expect, test } from 'vitest';
import { DATASET, lexiconOf, names } from '../../../test/support/names.ts';
import { createNames } from './library.ts';
import { withOwnWords } from './own-words.ts';

const withWords = (words) => createNames(withOwnWords(lexiconOf(DATASET), words));

test('own titles, particles and pet names count, and only where they were given', () => {
  const own = withWords({
    vocabulary: [
      { term: 'Grandmaster', role: 'title' },
      { term: 'kwa', role: 'particle' },
    ],
    givenForms: [{ name: 'Patrick', form: 'Pudge' }],
  });
  const answers = (library) => [
    library.parseName('Grandmaster Ann kwa Reid').title,
    library.properCase('ANN KWA REID'),
    library.matchNames('Pudge Reid', 'Paddy Reid', { fuzzy: true }).outcome,
  ];
  expect(answers(own)).toEqual(['Grandmaster', 'Ann kwa Reid', 'nickname']);
  expect(answers(names)).toEqual(['', 'Ann Kwa Reid', 'different']);
});

test.each([
  [{ vocabulary: [{ term: 'Cllr', role: 'rank' }] }, /role of "Cllr" must be one of title,/],
  [{ vocabulary: [{ role: 'title' }] }, /A term must be a word/],
  [{ vocabulary: ['Cllr'] }, /array of rows such as/],
  [{ givenForms: [{ name: 'Ann', form: 'Nan', kind: 'short' }] }, /kind of "Nan" must be one of/],
  [{ titles: [] }, /no option "titles"/],
])('%j is refused', (words, message) => expect(() => withWords(words)).toThrow(message));
