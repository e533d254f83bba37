import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyName, anySurname, anyText } from '../../../../test/support/arbitraries.ts';
import { names } from '../../../../test/support/names.ts';

const FUZZY = { fuzzy: true };
// A fuzzy case costs as much as several others.
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 15);
const holds = (name, ...property) => test(name, () => fc.assert(fc.property(...property), { numRuns }));
const meet = (sought, stored) => sought.some((key) => stored.includes(key));
const finds = (query, stored, options) =>
  meet(names.queryKeys(query, options), names.searchKeys(stored, options));

const oneOf = (text) => fc.constantFrom(...text.split('|'));
const given = oneOf(
  'Patrick|Paddy|Pádraig|P.|Patirck|Pat Joe|Joseph|J. Patrick|Jörg|Joerg|Юлиан|Yulian|Gwyn|Gwynfor|Ann (Nan)|Nan',
);
const particle = oneOf("|||O'|Mc|Ó |Mac |Ní |de ");
const core = oneOf(
  'Kavanagh|Cavanaugh|Briain|Brien|Rory|Crory|Gallagher|Gallaher|Kübler|Kuebler|Тарханов|Tarkhanov|Neill',
);
const slip = (text, at, letter) => text.slice(0, at) + letter + text.slice(at + 1);
/** Two names that are often alike enough to match. */
const alikeNames = fc
  .tuple(given, given, particle, particle, core, core, fc.nat(12), oneOf('|a|h|s|ee|ck'), fc.nat(15))
  .map(([a, b, prefixA, prefixB, coreA, coreB, at, letter, choice]) => {
    const surname = prefixB + (choice & 1 ? coreB : slip(coreA, at + 1, letter));
    const forenames = choice & 2 ? a : b;
    const others = [`${surname} ${forenames}`, `${forenames} Reid (née ${surname})`];
    return [`${a} ${prefixA}${coreA}`, others[choice >> 2] ?? `${forenames} ${surname}`];
  });

holds('matching is symmetric, and a name finds itself', anyName, anyName, fc.boolean(), (a, b, fuzzy) => {
  expect(names.matchNames(a, b, { fuzzy }).outcome).toBe(names.matchNames(b, a, { fuzzy }).outcome);
  expect(names.matchNames(a, a, { fuzzy }).outcome).toBe('exact');
  expect(names.createNameIndex([a]).search(a, { fuzzy })).toHaveLength(1);
});

holds('keys are symmetric, and find all that matches', anySurname, anySurname, (...surnames) => {
  const [a, b] = surnames.map((surname) => ({ given: 'Ann', surname }));
  expect(finds(a, b)).toBe(finds(b, a));
  if (names.matchNames(a, b).outcome !== 'different') expect(finds(a, b)).toBe(true);
});

holds('the fuzzy tier adds to the strict one, on any text', anyText, anyText, (a, b) => {
  expect(names.searchKeys(a, FUZZY)).toEqual(expect.arrayContaining(names.searchKeys(a)));
  expect(names.queryKeys(a, FUZZY)).toEqual(expect.arrayContaining(names.queryKeys(a)));
  const { outcome, score } = names.matchNames(a, b, FUZZY);
  expect(score >= 0.6 && score <= 1).toBe(outcome !== 'different');
  if (names.matchNames(a, b).outcome !== 'different') expect(outcome).not.toBe('different');
});

test.each([
  ['Katia', 'Catia'],
  ['Filipe', 'Philippe'],
  ['Ysabel', 'Isabel'],
  ['Wray', 'Ray'],
])('keys find swapped fields with %s for %s', (one, other) => {
  const [a, b] = [
    { given: one, surname: 'Ryan' },
    { given: 'Ryan', surname: other },
  ];
  expect(names.matchNames(a, b, FUZZY).outcome).not.toBe('different');
  expect([finds(a, b, FUZZY), finds(b, a, FUZZY)]).toEqual([true, true]);
});

holds('keys, index and blocks find what fuzzy matching accepts', alikeNames, ([a, b]) => {
  const { outcome, score } = names.matchNames(a, b, FUZZY);
  expect(names.matchNames(b, a, FUZZY)).toMatchObject({ outcome, score });
  const matcher = names.createMatcher(FUZZY);
  const [left, right] = [a, b].map((name) => matcher.analyseRecord(name));
  if (!matcher.compare(left, right)) return;
  expect([finds(a, b, FUZZY), finds(b, a, FUZZY)]).toEqual([true, true]);
  expect(names.createNameIndex([b]).search(a, FUZZY)).toHaveLength(1);
  const blocks = ({ kind, surname, given }) => [
    matcher.surnameBlocks(surname, kind.isLoose),
    matcher.givenBlocks(given),
  ];
  const areBlocked = (one, other) => one.every(({ sought }, side) => meet(sought, other[side].stored));
  expect(
    left.readings
      .map(blocks)
      .some((one) => right.readings.map(blocks).some((other) => areBlocked(one, other))),
  ).toBe(true);
});
