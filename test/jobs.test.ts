import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command, jsonLines, tempFolder } from './support/index.ts';

const FILES = {
  'roll.csv': 'Name;Born\nBill Hanley;1961-03-25\nNuala Breen;1980-02-01\n',
  'paid.jsonl':
    '{"who":"William Hanley","dob":"25/03/1961","sum":40}\n{"who":"Una Devane","dob":"","sum":25}\n{"who":""}\n',
};
const SIDES = ['--right-column', 'who', '--within', 'Born', '--right-within', 'dob', '--fuzzy'];

describe.concurrent('link', () => {
  test('joins files of two formats, and lists the right rows that are left over', async () => {
    const cwd = tempFolder(FILES);
    const { code, stdout, stderr } = await command(
      ['link', 'roll.csv', 'paid.jsonl', ...SIDES, '--unmatched', 'rest.jsonl', '--no-bom', '--strict'],
      { cwd },
    );
    expect(stdout.split('\r\n')).toEqual([
      'Name;Born;match;reason;score;right_line;right_who;right_dob;right_sum',
      expect.stringMatching(/^Bill Hanley;1961-03-25;nickname;.+;0\.\d+;1;William Hanley;25\/03\/1961;40$/),
      'Nuala Breen;1980-02-01;none;no right row matches;;;;;',
      '',
    ]);
    expect(jsonLines(fs.readFileSync(join(cwd, 'rest.jsonl'), 'utf8')).map(({ who }) => who)).toEqual([
      'Una Devane',
      '',
    ]);
    expect(stderr).toContain('paid.jsonl: line 3: it has no name');
    expect(code).toBe(3);
  });

  test('reads one side from standard input, and writes JSON', async () => {
    const { stdout } = await command(['link', '-', 'roll.csv', '--json'], {
      cwd: tempFolder(FILES),
      input: 'BREEN, Nuala\n',
    });
    expect(jsonLines(stdout)).toMatchObject([
      { outcome: 'spelling', rightLine: 3, right: { Born: '1980-02-01' } },
    ]);
  });

  test.each([
    [['roll.csv', 'roll.csv', '--right-column', 'Who'], /roll\.csv: There is no column "Who"/],
    [['roll.csv', 'roll.csv', '--right-delimiter', 'ab'], /--right-delimiter takes one character/],
    [
      ['roll.csv', 'paid.jsonl', '--right-column', 'who', '--within', 'Born'],
      /right list.*no column "Born".*--right-within/s,
    ],
    [['roll.csv', 'paid.jsonl', '--unmatched', 'paid.jsonl'], /paid\.jsonl (exists|is the input)/],
    [['-', '-'], /Only one/],
  ])('refuses %j', async (args, message) => {
    expect(await command(['link', ...args], { cwd: tempFolder(FILES) })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

test('a search that finds nothing exits with 1', async () => {
  expect(await command(['search', 'Hanly', 'roll.csv'], { cwd: tempFolder(FILES) })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Hanley\. --fuzzy/),
  });
});

test('sort keeps a plain list plain', async () => {
  const { stdout } = await command(['sort', '--convention', 'library'], {
    input: "Di Price\nAl O'Sullivan\n",
  });
  expect(stdout).toBe("Al O'Sullivan\nDi Price\n");
});

const GIVEN = ['Seán', 'Nuala', 'Dr. Colm', 'UNA', '"Jr, Bo"', 'Ann and Tom'];
const rows = Array.from({ length: 60_000 }, (_, id) =>
  id % 9000 === 0
    ? `${id},,`
    : `${id},${GIVEN[id % 6]},${['Ó Sé', 'van Dijk', 'MCCARTHY', 'Reid', 'O’Neill'][id % 5]}`,
);
const csv = (some) => `id,First name,Surname\n${some.join('\n')}\n`;
const annotate = (some) => command(['annotate', '--no-bom'], { input: csv(some) });
const badLines = ({ stderr }) => stderr.match(/(?<=^line )\d+/gm).map(Number);

test('a list that is long enough for helper threads keeps its order', async () => {
  const result = await annotate(rows.slice(0, 28_000));
  expect(result.stdout.match(/^\d+/gm).findIndex((id, position) => Number(id) !== position)).toBe(-1);
  expect([result.stdout.split('\n').length, badLines(result)]).toEqual([28_002, [2, 9002, 18_002, 27_002]]);
});

test('helper threads change no byte and no order of bad rows, and a pipe gets no progress', {
  tags: 'slow',
}, async () => {
  const [whole, ...parts] = await Promise.all(
    [rows, ...[0, 1, 2, 3].map((part) => rows.slice(part * 15_000, (part + 1) * 15_000))].map(annotate),
  );
  const body = ({ stdout }) => stdout.slice(stdout.indexOf('\n') + 1);
  expect(body(whole) === parts.map(body).join('')).toBe(true);
  expect(badLines(whole)).toEqual([2, 9002, 18_002, 27_002, 36_002, 45_002, 54_002]);
  expect(whole.stderr).not.toContain('\r');
});
