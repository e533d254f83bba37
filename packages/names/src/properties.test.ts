import { foldKey, repairText } from '@litesets/clean';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Database } from '../../../scripts/sqlite.mjs';
import { anyName, anyText } from '../../../test/support/arbitraries.ts';
import { names } from '../../../test/support/names.ts';

const holds = (name, ...property) => test(name, () => fc.assert(fc.property(...property)));

holds('the normaliser and its keys are idempotent', anyText, (text) => {
  const repaired = repairText(text);
  expect(repairText(repaired)).toBe(repaired);
  expect(foldKey(foldKey(repaired))).toBe(foldKey(repaired));
});

holds(
  'no word is lost or invented, in any reading',
  anyText,
  fc.constantFrom(undefined, 'given-first', 'surname-first'),
  (text, order) => {
    const wordsOf = (whole) => (whole.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).sort();
    const readings = names.segmentations(text, { order });
    for (const { reason, particle, core, ...parts } of readings) {
      expect(wordsOf(Object.values(parts).join(' '))).toEqual(wordsOf(repairText(text)));
      expect(foldKey(particle + core)).toBe(foldKey(parts.surname));
      expect(reason).not.toBe('');
    }
    expect(readings[0]).toMatchObject(names.parseName(text, { order }));
  },
);

holds('recasing changes nothing but case', anyName, (name) => {
  for (const recase of [names.properCase, names.upperCase])
    expect(recase(name).toUpperCase()).toBe(name.toUpperCase());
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
