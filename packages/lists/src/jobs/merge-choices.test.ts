import { expect, test } from 'vitest';
import { createHost, listOf, outcomesOf } from '../../../../test/support/jobs.ts';
import { names } from '../../../../test/support/names.ts';
import { runJob } from '../list.ts';
import { link } from './link.ts';
import { merge } from './merge.ts';

const HEADING = 'Name\tAddress\tBorn\tEmail\tPhone';
const ROWS = [
  'PATRICK HANLEY\t7 Mill Road\t21/11/1990\tph@example.com\t085 555 0119',
  'pat hanley\t25 Castle Park\t21/11/1990\tph@example.com\t',
];

async function mergedWith(options) {
  const results = [];
  for await (const batch of runJob(await listOf(ROWS, HEADING), merge(names, options), createHost()))
    results.push(...batch);
  return results.map(({ row, added }) => [...row.cells, added[1]].join('|'));
}

test('a name can be left as it was written', async () => {
  expect(await mergedWith({})).toEqual([expect.stringMatching(/^Patrick Hanley\|7 Mill Road/)]);
  expect(await mergedWith({ isLeftAsWritten: (line) => line === 2 })).toEqual([
    expect.stringMatching(/^PATRICK HANLEY\|7 Mill Road/),
  ]);
});

test('a preferred row wins where the rows disagree, and its blanks are still filled', async () => {
  expect(await mergedWith({ isPreferred: (line) => line === 3 })).toEqual([
    'Pat Hanley|25 Castle Park|21/11/1990|ph@example.com|085 555 0119|Name: PATRICK HANLEY (line 2); Address: 7 Mill Road (line 2)',
  ]);
});

test('a row is linked to the row that has the same place in the other list', async () => {
  const job = link(names, await listOf(ROWS.slice(0, 1), HEADING), { evidence: true });
  const { rows } = await outcomesOf(job, listOf(ROWS.slice(0, 1), HEADING));
  expect(rows.map(({ rightLine }) => rightLine)).toEqual([2]);
});
