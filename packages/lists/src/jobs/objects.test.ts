import { expect, test } from 'vitest';
import { names } from '../../../../test/support/names.ts';
import { bindRecordFunctions } from './objects.ts';

const { findDuplicates, linkRecords, mergeRecords } = bindRecordFunctions(names);
const born = new Date('1984-06-02');
const people = [
  { name: 'Orla Hanley', born, email: 'orla@example.org', visits: 3 },
  { name: 'Colm Tierney', born: '1982-11-19', email: 'orla@example.org' },
  { name: 'ORLA TIERNEY', born: '1984-06-02', email: 'orla@example.org', tags: ['choir'], visits: null },
].map(Object.freeze);

test('findDuplicates gives the records themselves', () => {
  expect(findDuplicates(people)).toMatchObject({
    groups: [],
    notes: expect.arrayContaining([expect.stringMatching(/could help/)]),
  });
  const [group] = findDuplicates(people, { evidence: true }).groups;
  expect(group.map(({ index }) => index)).toEqual([0, 2]);
  expect(group[1].record).toBe(people[2]);
});

test('mergeRecords keeps the types of the values', () => {
  const [orla, colm] = mergeRecords(people).people;
  expect(orla.record).toMatchObject({ email: 'orla@example.org', visits: 3, tags: ['choir'] });
  expect(orla.record.born).toBe(born);
  expect(orla.otherValues).toMatchObject([{ property: 'name' }]);
  expect(colm).toEqual({ record: people[1], indexes: [1], otherValues: [] });
});

test('a decision survives JSON and a new order', () => {
  const list = [
    { name: 'Una Breen', town: 'Ennis' },
    { name: 'Colm Hanley' },
    { name: 'Una Breen', town: 'Sligo' },
  ];
  const decisions = JSON.parse(JSON.stringify(mergeRecords(list).review)).map((pair) => ({
    ...pair,
    decision: 'same',
  }));
  expect(
    mergeRecords([list[2], list[0], list[1]], { decisions }).people.map(({ indexes }) => indexes),
  ).toEqual([[0, 1], [2]]);
});

test('linkRecords reads each side by its own properties', () => {
  const members = [
    { firstName: 'Patrick', lastName: 'Hanley' },
    { firstName: 'Una', lastName: 'Breen' },
  ];
  const { links, unmatched } = linkRecords([{ name: 'Paddy Hanley' }, { name: 'Cy Doyle' }], members, {
    fuzzy: true,
  });
  expect(links).toMatchObject([
    { right: members[0], rightIndex: 0, outcome: 'nickname' },
    { right: null, outcome: 'none' },
  ]);
  expect(unmatched).toEqual([members[1]]);
});

test('empty arrays give empty results, and a mistake is named', () => {
  expect(findDuplicates([]).groups).toEqual([]);
  expect(linkRecords(people, [], { evidence: true }).links).toHaveLength(3);
  expect(() => findDuplicates(['Ann Reid'])).toThrow(/array of objects/);
  expect(() => findDuplicates(people, { evidense: true })).toThrow(/no option "evidense"/);
});
