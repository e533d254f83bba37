import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';

// Released artifacts were written with csv-stringify and this guard, and must rebuild to the same bytes.
const guard = (value) => (typeof value === 'string' && /^[=+\-@\t\r]/.test(value) ? `'${value}` : value);

test('a CSV twin has the bytes that released artifacts have', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n ,;"\'1aÓ'), maxLength: 4 });
  const value = fc.oneof(text, fc.double({ noNaN: true }), fc.bigInt(), fc.constant(null));
  fc.assert(
    fc.property(fc.array(fc.array(value, { minLength: 1, maxLength: 3 })), (rows) => {
      expect(toCsv(['a'], rows)).toBe(stringify([['a'], ...rows].map((row) => row.map(guard))));
    }),
    { seed: 1, numRuns: 300 },
  );
});
