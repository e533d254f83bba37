import fc from 'fast-check';
import * as names from 'irish-surnames';
import * as portable from 'irish-surnames/portable';
import { expect, test } from 'vitest';
import { anyText } from './support/arbitraries.ts';

const ONE_NAME = Object.keys(portable).filter(
  (name) =>
    ![
      'KEY_VERSION',
      'createNameIndex',
      'createNames',
      'formatName',
      'matchNames',
      'registerSqlFunctions',
      'sortNames',
      'suggest',
    ].includes(name),
);

test('every function answers any text, and the same in both entries', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      for (const name of ONE_NAME) expect(portable[name](text)).toEqual(names[name](text));
      expect(portable.formatName(text, 'formal')).toBe(names.formatName(text, 'formal'));
    }),
    // Each run calls every function twice.
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 5) },
  );
});
