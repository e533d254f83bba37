import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupsIn, listOf, openScratchFile, outcomesOf } from '../../../../test/support/jobs.ts';
import { names } from '../../../../test/support/names.ts';
import { openStore } from '../../../cli/src/sqlite-store.ts';
import { ExternalSort } from './external-sort.ts';
import { dupes, link } from './index.ts';
import { packRows, unpackRows } from './packed-row.ts';
import { RowStore } from './row-store.ts';

const runs = (share) => ({ numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * share) });
const cell = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', ' ', '\n', '\r\n'), maxLength: 5 });
const oneOf = (words) => fc.constantFrom(...words.split(','));
const person = fc
  .tuple(
    oneOf(',,,Mr,Mrs'),
    oneOf('Patrick,Pat,Paddy,Patricia,P.,Seán,John,J,Bill,William,John Patrick,John P,Mary Ann,Maryann'),
    oneOf("O'Neill,Neill,McNeill,Ó Néill,Kavanagh,Cavanagh,KAVANAGH,Kavangah,Kavanagh-Neill"),
    oneOf(',,,Jnr,Snr'),
  )
  .map((parts) => parts.filter(Boolean).join(' '));
const people = (maxLength) => fc.array(person, { minLength: 1, maxLength, size: 'max' });
const scoreOf = (a, b, fuzzy) =>
  names.matchNames(a, b, { fuzzy }).outcome === 'different'
    ? 0
    : names.matchNames(a, b, { fuzzy: true }).score;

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
    runs(0.1),
  );
});

test('a packed row is one line, survives UTF-8 and comes back whole', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', '{', '\t', '\n', '\r', ' ', '😀', '\ud800'),
    maxLength: 3,
  });
  const row = fc.record(
    { line: fc.nat(), cells: fc.array(text), json: text, problem: text },
    { requiredKeys: ['line', 'cells'] },
  );
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      expect(unpackRows(Buffer.from(packRows(rows)).toString())).toEqual(rows);
    }),
    runs(0.1),
  );
});

test('stored rows come back whole and in any order, however many of them are in SQLite', () => {
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 })), fc.nat(60), (grid, room) => {
      const store = new RowStore(openStore, room);
      const rows = grid.map((cells, line) => ({ line, cells }));
      for (const row of rows) store.add(row);
      expect(rows.map((_, number) => store.get(rows.length - 1 - number))).toEqual(rows.toReversed());
      store.close();
    }),
    runs(0.05),
  );
});

test('all in a group match each other, and two who match only each other are a group', async () => {
  await fc.assert(
    fc.asyncProperty(people(10), fc.boolean(), async (list, fuzzy) => {
      const result = await outcomesOf(dupes(names, { fuzzy }), listOf(list));
      const groups = groupsIn(result, 'line').map((lines) => lines.map((line) => line - 2).sort());
      const matches = list.map((one) =>
        [...list.keys()].filter((other) => scoreOf(one, list[other], fuzzy) > 0),
      );
      // Two slips for one name need not match each other.
      const isSlip = (member) => list[member].includes('Kavangah');
      for (const group of groups)
        for (const member of group.filter((one) => !isSlip(one)))
          expect(matches[member]).toEqual(expect.arrayContaining(group.filter((one) => !isSlip(one))));
      for (const all of matches)
        if (all.length > 1 && all.every((one) => matches[one].join() === all.join()))
          expect(groups).toContainEqual(all);
      expect(await outcomesOf(dupes(names, { fuzzy, namesInMemory: 1 }), listOf(list))).toEqual(result);
    }),
    runs(0.02),
  );
});

test('link takes the one best match that comparing every pair finds', async () => {
  await fc.assert(
    fc.asyncProperty(people(5), people(10), fc.boolean(), async (left, right, fuzzy) => {
      const { rows } = await outcomesOf(link(names, await listOf(right), { fuzzy }), listOf(left));
      expect(rows.map(({ name }) => name)).toEqual(left);
      for (const { name, outcome, rightLine } of rows) {
        const scores = right.map((other) => scoreOf(name, other, fuzzy));
        const matching = scores.filter(Boolean).length;
        if (outcome === 'none') expect(matching).toBe(0);
        else if (outcome === 'tie') expect(matching).toBeGreaterThan(1);
        else {
          expect(scores[rightLine - 2]).toBe(Math.max(...scores));
          expect(outcome).toBe(names.matchNames(name, right[rightLine - 2], { fuzzy }).outcome);
        }
      }
    }),
    runs(0.02),
  );
});
