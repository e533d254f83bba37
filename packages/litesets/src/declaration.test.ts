import { expect, test } from 'vitest';
import { assertPipeline } from './declaration.ts';
import { wordList } from './index.ts';

const source = { id: 'a', title: 'A', credit: 'A', licence: 'MIT', file: 'a.txt', rows: wordList() };
const valid = {
  name: 'demo',
  title: 'Demo',
  licence: 'MIT',
  formatVersion: 1,
  sources: [source],
  tables: { words: { description: '', columns: { word: { type: 'text', description: '' } }, key: ['word'] } },
  normalize() {},
};

test.each([
  [{ gate: {} }, /unknown key "gate". Did you mean "gates"/],
  [{ gates: { words: { minrows: 1 } } }, /"minRows"/],
  [{ corrections: [{ source: 'a', from: 'x', too: 'y', reason: 'z' }] }, /Correction 1.*"to"/],
  [{ sources: [{ ...source, license: 'MIT' }] }, /"licence"/],
  [{ tables: { words: { ...valid.tables.words, index: [] } } }, /"indexes"/],
  [{ title: undefined }, /lacks title/],
])('a declaration with %o is refused', (change, message) => {
  expect(() => assertPipeline(valid)).not.toThrow();
  expect(() => assertPipeline({ ...valid, ...change })).toThrow(message);
});
