import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyName } from '../../../../test/support/arbitraries.ts';
import { names } from '../../../../test/support/names.ts';

const PEOPLE = [
  "Mary O'Sullivan",
  'Mary Breen',
  'Dr Colm McCarthy',
  'Anouk van der Heide',
  'Seán Ó Sé',
  'Ann Sull',
];
const found = (index, text, options) => index.search(text, options).map(({ item }) => item);

test.each([
  ['sul', ["Mary O'Sullivan", 'Ann Sull']],
  ['osul', ["Mary O'Sullivan"]],
  ['mary o sul', ["Mary O'Sullivan"]],
  ['Mary B', ['Mary Breen']],
  ['Mary M', []],
  ['bre mar', ['Mary Breen']],
  ['Dr Maccar', ['Dr Colm McCarthy']],
  ['carth', ['Dr Colm McCarthy']],
  ['vanderh', ['Anouk van der Heide']],
  ['hei', ['Anouk van der Heide']],
  ['sea', ['Seán Ó Sé']],
  ['', []],
])('as you type, "%s" finds %j', (text, people) =>
  expect(found(names.createNameIndex(PEOPLE), text, { prefix: true })).toEqual(people),
);

test('a whole match comes before the names that only start so', () => {
  expect(names.createNameIndex(PEOPLE).search('Sull', { prefix: true })).toEqual([
    { item: 'Ann Sull', outcome: 'exact' },
    { item: "Mary O'Sullivan", outcome: 'prefix' },
  ]);
});

test('an item is removed by identity, even after its name was changed', () => {
  const [one, twin] = [{ name: 'Mary Breen' }, { name: 'Mary Breen' }];
  const index = names.createNameIndex([one, twin, { name: 'Tom Reid' }], ({ name }) => name);
  one.name = 'Mary Hanley';
  expect([index.remove(one), index.remove(one)]).toEqual([true, false]);
  index.add(one);
  expect(found(index, 'Breen')).toEqual([twin]);
  expect(found(index, 'Hanley')).toEqual([one]);
});

test('a refused item leaves the index as it was', () => {
  const index = names.createNameIndex(PEOPLE);
  expect(() => index.add(5)).toThrow(TypeError);
  expect(found(index, 'Breen')).toEqual(['Mary Breen']);
});

test('after any adding and removing, an index answers as a new one does', () => {
  const edits = fc.array(fc.tuple(fc.boolean(), fc.oneof(anyName, fc.constantFrom(...PEOPLE))), {
    maxLength: 10,
  });
  const everyWay = [{}, { fuzzy: true, prefix: true }];
  const property = fc.property(edits, (changes) => {
    let items = [...PEOPLE];
    const index = names.createNameIndex(items);
    for (const [isAdded, name] of changes) {
      items = isAdded ? [...items, name] : items.filter((item) => item !== name);
      index[isAdded ? 'add' : 'remove'](name);
      for (const options of everyWay)
        expect(index.search(name, options)).toEqual(names.createNameIndex(items).search(name, options));
    }
  });
  fc.assert(property, { numRuns: 15 });
});
