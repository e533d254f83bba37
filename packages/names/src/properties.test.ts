import { foldKey, repairText } from '@litesets/clean';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Database } from '../../../scripts/sqlite.mjs';
import { anyField, anyName, anyText } from '../../../test/support/arbitraries.ts';
import { names } from '../../../test/support/names.ts';
import { KeyTable } from './lexicon/key-table.ts';

// Each case parses many times over, so a fifth of the usual number keeps these quick.
const numRuns = fc.readConfigureGlobal().numRuns / 5;
const holds = (name, ...property) => test(name, () => fc.assert(fc.property(...property), { numRuns }));

holds('the normaliser and its keys are idempotent', anyText, (text) => {
  const repaired = repairText(text);
  expect(repairText(repaired)).toBe(repaired);
  expect(foldKey(foldKey(repaired))).toBe(foldKey(repaired));
});

const wordsOf = (text) => text.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
const partsOf = ({ reason, particle, core, ...parts }) => Object.values(parts);
/** Sorted, and without the née that a birth surname drops. */
const bagOf = (...texts) =>
  wordsOf(texts.join(' '))
    .filter((word) => word !== 'née')
    .sort();

function isInOrder(part, whole) {
  let position = 0;
  return part.every((word) => {
    position = whole.indexOf(word, position) + 1;
    return position > 0;
  });
}

holds(
  'no word is lost, invented or reordered, in any reading',
  anyText,
  fc.constantFrom(undefined, 'given-first', 'surname-first'),
  (text, order) => {
    const whole = repairText(text);
    const readings = names.segmentations(text, { order });
    for (const reading of readings) {
      const { title, given, middle, core, suffix, nickname, birthSurname = '', note = '' } = reading;
      expect(bagOf(...partsOf(reading))).toEqual(bagOf(whole));
      const parts = [title, `${given} ${middle}`, suffix, nickname, birthSurname, note];
      expect(parts.filter((part) => !isInOrder(wordsOf(part), wordsOf(whole)))).toEqual([]);
      expect(foldKey(reading.particle + core)).toBe(foldKey(reading.surname));
      expect(reading.reason).not.toBe('');
    }
    expect(readings[0]).toMatchObject(names.parseName(text, { order }));
  },
);

holds('no word of separate fields is lost or invented', anyField, anyField, (given, surname) => {
  expect(bagOf(...partsOf(names.parseName({ given, surname })))).toEqual(
    bagOf(repairText(given), repairText(surname)),
  );
});

holds(
  'parsePeople answers any text, invents no word, and agrees with parseName on a person',
  anyText,
  (text) => {
    const { kind, people } = names.parsePeople(text);
    expect(people.length > 0).toBe(kind === 'person' || kind === 'people');
    if (kind === 'person') expect(people).toEqual([names.parseName(text)]);
    const known = wordsOf(repairText(text));
    expect(bagOf(...people.flatMap(partsOf)).filter((word) => !known.includes(word))).toEqual([]);
  },
);

holds('recasing changes nothing but case', fc.oneof(anyName, anyField), (name) => {
  for (const recase of [names.properCase, names.upperCase, names.organisationCase])
    expect(recase(name).toUpperCase()).toBe(repairText(name).toUpperCase());
});

// The clock is too noisy to test with, so this counts the times that a word is looked up.
test.each([
  'Ann Reid, ',
  'Dr ',

  'A & ',

  'Reid J; ',
  '(Chair) a ',

  'Reid, Mr ',
])('the work on "%s" repeated grows with its length, not its square', (unit) => {
  const work = (length) => {
    const reads = vi.spyOn(KeyTable.prototype, 'getHashed');
    const text = unit.repeat(length / unit.length);
    for (const call of [names.parsePeople, names.properCase, names.sortKey]) call(text);
    const { length: count } = reads.mock.calls;
    reads.mockRestore();
    return count;
  };
  expect(work(1000)).toBeLessThan(6 * work(250));
});

const orderKeys = new Database(':memory:').prepare('SELECT key FROM json_each(?) ORDER BY value, key');

holds(
  'sortNames is the order in which a database returns the keys',
  fc.array(anyText, { maxLength: 6 }),
  fc.constantFrom('core', 'library', 'as-written'),
  (list, convention) => {
    const keys = JSON.stringify(list.map((name) => names.sortKey(name, { convention })));
    const positions = orderKeys.all(keys).map(({ key }) => key);
    expect(names.sortNames(list, { convention })).toEqual(positions.map((position) => list[position]));
  },
);
