import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvLine, decodeText, openTable, readDelimited, readJsonLines, uniqueNames } from './index.ts';

const cell = fc.string({
  unit: fc.constantFrom('a', 'é', '😀', '"', ',', ';', ' ', '\n', '\r\n'),
  maxLength: 5,
});
const grid = fc.array(
  fc.tuple(
    cell.map((text) => `x${text}`),
    cell,
  ),
  { maxLength: 5 },
);
const chunkSize = fc.integer({ min: 1, max: 40 });
// Each run reads a whole file, so far fewer.
const check = (property) =>
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 25) });
const cellsOf = (rows) => Array.from(rows, ({ cells }) => cells);

async function stream(bytes, size, options = {}) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
  const table = await openTable(chunks, options, { isHeader: (cells) => cells[0] === 'id' }, { note() {} });
  const rows = [];
  for await (const batch of table.batches) rows.push(...batch);
  return rows;
}

test('any CSV reads back whole, in any encoding, wherever its chunks end', async () => {
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    record_delimiter: fc.constantFrom('\n', '\r\n', '\r'),
  });
  await check(
    fc.asyncProperty(
      grid,
      dialect,
      fc.constantFrom('utf8', 'utf16le'),
      chunkSize,
      async (rows, options, encoding, size) => {
        const text = stringify([['id', 'b'], ...rows], { ...options, quoted_match: /[\r\n]/ });
        expect(cellsOf(await stream(Buffer.from(text, encoding), size))).toEqual(rows);
      },
    ),
  );
});

test('a space beside a quoted cell never splits it', () => {
  const space = fc.constantFrom('', ' ', '  ');
  check(
    fc.property(grid, space, space, (rows, before, after) => {
      const quoted = (text) => `${before}"${text.replaceAll('"', '""')}"${after}`;
      const text = rows.map((row) => row.map(quoted).join(',')).join('\n');
      expect(cellsOf(readDelimited(text, { delimiter: ',' }).rows)).toEqual(rows);
    }),
  );
});

test('broken CSV loses no letter, and reads alike whole and as a stream', async () => {
  const letters = (text) => text.replace(/[^aé]/g, '');
  await check(
    fc.asyncProperty(fc.array(cell, { maxLength: 8 }), chunkSize, async (pieces, size) => {
      const text = pieces.join('');
      const outline = (rows) => Array.from(rows, ({ line, cells }) => [line, cells.join('')]);
      const whole = outline(readDelimited(text, { delimiter: ',' }).rows);
      expect(letters(whole.join())).toBe(letters(text));
      expect(outline(await stream(Buffer.from(text), size, { delimiter: ',', header: false }))).toEqual(
        whole,
      );
    }),
  );
});

test('another reader reads what is written', () => {
  check(
    fc.property(grid, (rows) => {
      expect(parse(rows.map((row) => `${csvLine(row, ',')}\r\n`).join(''))).toEqual(rows);
    }),
  );
});

test('any bytes are decoded, with a warning if that is a guess, or are refused with a reason', () => {
  check(
    fc.property(fc.uint8Array({ maxLength: 12 }), (bytes) => {
      const outcome = () => {
        try {
          const { encoding, warning } = decodeText(bytes);
          return `${encoding}: ${warning}`;
        } catch (error) {
          return error.message;
        }
      };
      expect(outcome()).toMatch(/^utf-\w+: undefined$|--encoding|binary|UTF-32/);
    }),
  );
});

test('JSON Lines read back', () => {
  check(
    fc.property(fc.array(fc.record({ a: cell }, { noNullPrototype: true }), { maxLength: 4 }), (records) => {
      const lines = readJsonLines(records.map((record) => JSON.stringify(record)).join('\r\n'));
      expect(Array.from(lines, ({ record }) => record)).toEqual(records);
    }),
  );
});

test('repeated headings become unique', () => {
  check(
    fc.property(fc.array(fc.constantFrom('a', 'a_2', 'b', '')), (names) => {
      expect(new Set([...uniqueNames(names, ['b']), 'b']).size).toBe(names.length + 1);
    }),
  );
});
