import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { names } from '../../../../test/support/names.ts';
import { annotate, openList, runJob } from '../index.ts';

const host = { names, reporter: { note() {}, advance() {}, badRow() {} } };
const open = (rows) => openList([Buffer.from(stringify(rows))], {}, host);
// Each run reads a whole list, so far fewer.
const check = (property) =>
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 60) });

const OTHERS = [
  ['Contact', '087 000 0001', '086 000 0002'],
  ['Team name', 'Ballyduff Rovers', 'Kilmoyley'],
  ['Town', 'Ennis', 'New Ross'],
  ['Parent name', 'Ann Reid', 'Tom Lacey'],
  ['Last seen', '2020-01-31', 'May'],
  ['Title', 'Sales assistant', 'Chef'],
];

test('the names are found wherever they stand among other columns, in any style of heading', async () => {
  const style = fc.constantFrom(
    (text) => text,
    (text) => text.toUpperCase().replaceAll(' ', '_'),
    (text) => text.replace(/ (.)/g, (_, letter) => letter.toUpperCase()),
  );
  const owner = fc.constantFrom('', 'pupil ', 'candidate ');
  await check(
    fc.asyncProperty(
      style,
      owner,
      fc.shuffledSubarray(OTHERS),
      fc.nat(6),
      fc.nat(7),
      async (styled, whose, others, first, second) => {
        const given = [`${whose}first name`, 'Colm', 'Nuala'];
        const surname = [`${whose}last name`, 'Hanley', 'Breen'];
        const columns = others.toSpliced(first, 0, given).toSpliced(second, 0, surname);
        const rows = [
          columns.map(([heading]) => styled(heading)),
          ...[1, 2].map((row) => columns.map((cells) => cells[row])),
        ];
        expect((await open(rows)).columns).toEqual({
          given: columns.indexOf(given),
          surname: columns.indexOf(surname),
        });
      },
    ),
  );
});

test('any table is annotated row for row, or refused with the flags', async () => {
  const cell = fc.constantFrom(
    '',
    'Name',
    'Surname',
    'First',
    'Title',
    'Child',
    'Ann',
    'Reid',
    'Ann Reid',
    'Mr and Mrs Reid',
    'N/A',
    '7',
    'Reid Ltd',
    '(',
    'x'.repeat(1001),
  );
  await check(
    fc.asyncProperty(
      fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 4 }),
      async (rows) => {
        const list = await open(rows).catch(
          (error) => void expect(error.message).toMatch(/--(?:given-|surname-)?column/),
        );
        if (!list) return;
        const lines = [];
        for await (const results of runJob(list, annotate(names, {}), host))
          lines.push(...results.map(({ row }) => row.line));
        expect(lines).toEqual(list.sample.map(({ line }) => line));
      },
    ),
  );
});
