import { expect, test } from 'vitest';
import { assertKnownKeys } from './keys.ts';

test('an unknown key is refused with the nearest valid one', () => {
  const check = (declared) => () => assertKnownKeys(declared, ['maxLoss', 'minRows'], 'The gate');
  expect(check({ minRows: 1 })).not.toThrow();
  expect(check({ MINROWS: 1 })).toThrow(/The gate has an unknown key "MINROWS". Did you mean "minRows"/);
  expect(check({ max_los: 1 })).toThrow(/Did you mean "maxLoss"/);
  expect(check(3)).toThrow(/must be an object/);
});
