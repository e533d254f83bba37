import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExternalSort } from './external-sort.ts';

const cell = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', ' ', '\n', '\r\n'), maxLength: 5 });

function openScratchFile() {
  let all = '';
  return {
    append(text) {
      all += text;
      return all.length;
    },
    read: (start, end) => all.slice(start, end).match(/.{1,7}/gs) ?? [],
    close() {},
  };
}

test('the external sort is a stable sort, however often it spills', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom('', 'A', 'A B', 'AB', 'Я'), cell)),
      fc.nat(100),
      (entries, runCharacters) => {
        const sorter = new ExternalSort(openScratchFile, runCharacters);
        for (const entry of entries) sorter.add(entry[0], entry);
        expect([...sorter.batches()].flat()).toEqual(
          entries.toSorted(([a], [b]) => (a < b ? -1 : Number(a > b))),
        );
      },
    ),
  );
});
