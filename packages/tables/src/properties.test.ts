import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { streamDelimited } from './read/delimited.ts';
import { splitLines } from './text/lines.ts';

const cell = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', ' ', '\n', '\r\n'), maxLength: 5 });

async function read(text, size) {
  const rows = [];
  for await (const batch of streamDelimited(splitLines(text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? []), {
    delimiter: ',',
  }))
    rows.push(...batch);
  return rows;
}

test('any CSV reads back whole, wherever its chunks end', async () => {
  const grid = fc.array(fc.array(cell, { minLength: 2, maxLength: 3 }), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      grid,
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom('\n', '\r\n', '\r'),
      async (rows, size, end) => {
        const text = stringify(rows, { record_delimiter: end, quoted_match: /[\r\n]/ });
        expect((await read(text, size)).map(({ cells }) => cells)).toEqual(
          rows.filter((cells) => cells.join('').trim() !== ''),
        );
      },
    ),
  );
});

test('broken CSV loses no letter', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(cell, { maxLength: 6 }), async (pieces) => {
      const letters = (text) => text.replace(/[^aé]/g, '');
      expect(letters((await read(pieces.join(''), 7)).flatMap(({ cells }) => cells).join(''))).toBe(
        letters(pieces.join('')),
      );
    }),
  );
});
