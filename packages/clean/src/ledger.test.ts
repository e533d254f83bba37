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
