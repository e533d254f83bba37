import { expect, test } from 'vitest';
import { Ledger, reject } from './ledger.ts';

test('every row is kept, skipped or rejected, after corrections', () => {
  const ledger = new Ledger([
    { source: 's', from: 'teh', to: 'the', reason: 'a typo' },
    { source: 's', from: 'junk', reason: 'not a word' },
  ]);
  const seen = [];
  ledger.sift('s', [{ words: ['teh'] }, 'junk', 'x', '#'], (row) => {
    seen.push(row);
    return { x: reject('too short'), '#': 'skip' }[row] ?? 'keep';
  });
  expect(seen).toEqual([{ words: ['the'] }, 'x', '#']);
  expect(ledger.counts.s).toEqual({ read: 4, kept: 1, rejected: 2, skipped: 1 });
  expect(ledger.rejects.map(({ row, rule }) => [row, rule])).toEqual([
    ['junk', 'correction: not a word'],
    ['x', 'too short'],
  ]);
  ledger.assertCorrectionsMatched();
});

test('a correction needs a reason, and a row to match unless its source is awaited', () => {
  expect(() => new Ledger([{ source: 's', from: 'a', reason: '' }])).toThrow(/no reason/);
  const ledger = new Ledger([{ source: 's', from: 'gone', reason: 'why' }]);
  expect(() => ledger.assertCorrectionsMatched()).toThrow(/no longer match.*"gone"/s);
  ledger.assertCorrectionsMatched(['s']);
});

test('a row without a verdict is an error', () => {
  expect(() => new Ledger().sift('s', ['a'], () => undefined)).toThrow(/No verdict on a/);
});

const PORTS = [
  { code: 'BY', berths: 12, at: { depth: '12' }, names: ['Bay'] },
  { code: 'CK', berths: 12, at: { depth: '12' }, names: ['Cork', 'Bay'] },
];

function corrected(...corrections) {
  const ledger = new Ledger(corrections.map((one) => ({ source: 's', reason: 'why', ...one })));
  const rows = [];
  ledger.sift('s', PORTS, (row) => rows.push(row) && 'keep');
  ledger.assertCorrectionsMatched();
  return { rows, lines: ledger.describeCorrections() };
}

test('a correction changes only the row and column that it names, and says how many cells', () => {
  const { rows, lines } = corrected(
    { row: { code: 'BY' }, column: 'berths', from: 12, to: 21 },
    { row: { names: 'Cork' }, column: 'at.depth', from: '12', to: '1.2' },
    { from: 'Bay', to: 'Bá' },
    { from: '12', to: '13' },
  );
  expect(rows).toEqual([
    { code: 'BY', berths: 21, at: { depth: '13' }, names: ['Bá'] },
    { code: 'CK', berths: 12, at: { depth: '1.2' }, names: ['Cork', 'Bá'] },
  ]);
  expect([lines[0], lines[2]]).toEqual([
    's: the correction of 12 in berths of {"code":"BY"} to 21 changed 1 cell',
    's: the correction of "Bay" to "Bá" changed 2 cells',
  ]);
});

test('a row can be dropped by its fields', () => {
  expect(corrected({ row: { code: 'BY', berths: '12' } })).toEqual({
    rows: [PORTS[1]],
    lines: ['s: the correction of the row {"code":"BY","berths":"12"} dropped 1 row'],
  });
});

test.each([
  [{ row: { code: 'BY' }, column: 'berths', from: 13, to: 21 }, /no longer match.*13 in berths/s],
  [{ row: { kode: 'BY' } }, /no longer match/],
  [{ row: { code: 'BY' }, column: 'berths', to: 21 }, /needs `from`/],
  [{ row: {} }, /names no field/],
])('the correction %o is refused', (correction, message) => {
  expect(() => corrected(correction)).toThrow(message);
});
