import { expect, test } from 'vitest';
import { names } from '../../../../test/support/names.ts';

test.each([
  ["James' executors", 'James', 'executors'],
  ["MARY ANN'S EXORS.", 'MARY', 'EXORS.'],
  ['Patrick, Reps', 'Patrick', 'Reps'],
  ['Reps. of the late Patrick', 'Patrick', 'Reps. of the late'],
  ['Estate of J.', 'J.', 'Estate of'],
  ['Heirs of', '', 'Heirs of'],
])('%s beside a surname is filed under it', (text, given, note) =>
  expect(names.parsePeople({ given: text, surname: 'Cusack' })).toMatchObject({
    kind: 'person',
    people: [{ given, surname: 'Cusack', note }],
  }),
);

test.each([
  ['Ballyduff Housing Estate', 'Committee'],
  ['Estate Agents', 'Ltd'],
])('%s %s stays an organisation', (given, surname) =>
  expect(names.parsePeople({ given, surname }).kind).toBe('organisation'),
);

test('a ditto is told from a surname', () => {
  const kinds = (...cells) => [...new Set(cells.map(names.dittoKind))];
  expect(kinds('ditto', 'Do.', '"', '〃', "''", '- " -')).toEqual(['ditto']);
  expect(kinds('Do', 'do')).toEqual(['perhaps']);
  expect(kinds('Đỗ', 'Doe', '', '-', "O'")).toEqual([undefined]);
});
