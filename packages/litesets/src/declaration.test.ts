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
  [{ sources: [{ ...source, file: ['a.txt'] }] }, /In the source "a", `file` must be a string, not a list\./],
  [
    { tables: { words: { ...valid.tables.words, csv: 'false' } } },
    /`csv` must be true or false, not "false"/,
  ],
  [{ gates: { words: { present: { word: 'a' } } } }, /gate of words, `present.word` must be a list/],
  [{ title: undefined }, /lacks title/],
])('a declaration with %o is refused', (change, message) => {
  expect(() => assertPipeline(valid)).not.toThrow();
  expect(() => assertPipeline({ ...valid, ...change })).toThrow(message);
});
