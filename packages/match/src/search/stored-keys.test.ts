import { expect, test } from 'vitest';
import golden from '../../../../test/fixtures/format-1/fuzzy-keys.json';
import { names } from '../../../../test/support/names.ts';

// Users have these keys in their databases. The surnames reach every rule of sounds.ts, so never regenerate the file.
test('stored fuzzy keys are as they were released', () => {
  const keysOf = (surname) => names.searchKeys({ given: 'Ann', surname }, { fuzzy: true }).join(' ');
  expect(Object.fromEntries(Object.keys(golden).map((surname) => [surname, keysOf(surname)]))).toEqual(
    golden,
  );
});

test.each([
  ['HOLDEN Ben', 'BEN'],
  ['OKA Kenji', 'KENJI'],
  ['BISHOP Anna', 'ANNA'],
  ['Georgi Petkov KOLEV', 'PETKOV'],
  ['Karl Vogt jun.', 'JUN'],
  ["Jan in 't Veld", 'TVELD'],
  ['王小明', '王小明'],
  ['علي أمين', 'أمين'],
])('%s still finds what was stored under %s', (name, key) => expect(names.queryKeys(name)).toContain(key));
