import fs from 'node:fs';
import { join } from 'node:path';
import { read, utils, write } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { COMMAND, command, jsonLines, run, tempFolder } from './support/index.ts';

const ROWS = [
  ['id', 'name', 'note'],
  ['007', 'Seán Ó Sé', 'a, "b"'],
  ['008', 'Máire O’Neill', ''],
];
const quoted = (cell) => (/[,"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (delimiter = ',', end = '\n', rows = ROWS) =>
  rows.map((row) => row.map(quoted).join(delimiter) + end).join('');
const inCodePage = (bytes) =>
  Buffer.from(
    csv().replace(/[áÓé’]/g, (letter) => bytes['áÓé’'.indexOf(letter)]),
    'latin1',
  );
const table = ({ stdout }) => parse(stdout, { bom: true, relax_column_count: true });
const annotate = (input, ...flags) => command(['annotate', ...flags], { input });
const surnames = async (...args) =>
  jsonLines((await annotate(...args, '--json')).stdout).map(({ parsed }) => parsed?.surname);

function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer' });
}

describe.concurrent('reading', async () => {
  const clean = (await annotate(csv(), '--json')).stdout;

  test('adds the parts, the sort key and the proper case', () => {
    expect(jsonLines(clean)[1]).toMatchObject({
      id: '008',
      name: 'Máire O’Neill',
      parsed: { surname: "O'Neill" },
      sortKey: 'NEILL MAIRE O',
      properCase: "Máire O'Neill",
    });
  });

  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${csv()}`,
      'UTF-16': Buffer.from(`\ufeff${csv('\t', '\r\n')}`, 'utf16le'),
      'big-endian UTF-16 without a mark': Buffer.from(csv(), 'utf16le').swap16(),
      'windows-1252': inCodePage('\xe1\xd3\xe9\x92'),
      'Mac Roman': inCodePage('\x87\xee\x8e\xd5'),
      semicolons: csv(';'),
      'sep=': `sep=|\r\n${csv('|')}`,
      'spaces after commas': csv(', '),
      'CR line ends, and none at the end': csv(',', '\r').trimEnd(),
      'empty rows': `\n${csv(',', '\n,,\n\n')}`,
      'a title': `Names,,\nAs of May\n\n${csv()}`,
      'spaces in the header': csv().replace('name', ' name '),
      'a trailing delimiter': csv(',', ',\n'),
      xlsx: workbook({ Notes: [['Read me']], People: [['Members'], [], ...ROWS] }),
      'JSON Lines': ROWS.slice(1)
        .map(([id, name, note]) => `${JSON.stringify({ id, name, note })}\r\n`)
        .join(''),
    }),
  )('%s changes nothing', async (_, input) =>
    expect(await annotate(input, '--json')).toMatchObject({ code: 0, stdout: clean }),
  );

  test.each([
    ['Reid, Ann\nÓ Sé, Seán\n', [], ['Reid', 'Ó Sé']],
    ['FULL NAME\nReid, Ann\n"Shaw, Bo"\n', [], ['Reid', 'Shaw']],
    ['First Name;Last Name\nAnn;Parker Reid\n', [], ['Parker Reid']],
    ['Name,Surname\nAnn,Reid\n', [], ['Reid']],
    ['a,b\n1,Ann Reid\n', ['--column', 'B'], ['Reid']],
    ['1,Ann Reid\n', ['--no-header', '--column', '2'], ['Reid']],
    [Buffer.from('name\nJan Ma\xb3ek\n', 'latin1'), ['--encoding', 'windows-1250'], ['Małek']],
    ['', [], []],
  ])('finds the name in %j', async (input, flags, expected) =>
    expect(await surnames(input, ...flags)).toEqual(expected),
  );

  test.each([
    ['id,who\n1,Ann Reid\n', /--column.*1 "id", 2 "who"/],
    ['Name,Contact Name\nAnn Reid,Bo Shaw\n', /Several columns.*--column/],
    [Buffer.from('name\nAnn Reid\nJan Ma\xb3ek\n', 'latin1'), /line 3.*--encoding/],
    [
      Buffer.concat([Buffer.from('name\nSeán Ó Sé\n'), Buffer.from('Ann Ó Sé\n', 'latin1').subarray(0, 6)]),
      /Line 3 is not valid utf-8/,
    ],
    [workbook({ A: ROWS, B: ROWS }), /--sheet.*"A", "B"/],
    [workbook({ A: ROWS }).subarray(0, 900), /cannot be read/],
    ['[\n{"name": "Ann Reid"},\n]', /not JSON Lines/],
    [`name\n${'x'.repeat(2 ** 21)}`, /Line 2 is longer than the limit/],
  ])('unclear input %# names its mend', async (input, message) =>
    expect(await annotate(input)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) }),
  );

  test('a bad row is reported with its line, and kept', async () => {
    const result = await annotate(
      `name,note\n"Ann Reid","two\r\nlines"\n"Bo Shaw,stray\n"Cy Ross",x,extra\n,nameless\n${'x'.repeat(1001)},long\nDi Tate\n`,
      '--strict',
    );
    expect(result.stderr.match(/^line \d+/gm)).toEqual(['line 4', 'line 5', 'line 6', 'line 7', 'line 8']);
    expect(table(result).map((row) => row[1])).toEqual([
      'note',
      'two\r\nlines',
      'stray',
      'x',
      'nameless',
      'long',
      '',
    ]);
    expect([table(result)[3].at(-1), result.code]).toEqual(['extra', 3]);
  });

  test('a workbook keeps the zeros that it shows, its dates and its digits', async () => {
    const row = [
      'Ann Reid',
      { t: 'n', v: 7, z: '00000' },
      { t: 'n', v: 43831, z: 'm/d/yy' },
      353871234567,
      { t: 'n', v: 1.255, z: '0.0' },
    ];
    expect(
      table(await annotate(workbook({ A: [['name', 'a', 'b', 'c', 'd'], row] })))[1].slice(1, 5),
    ).toEqual(['00007', '2020-01-01', '353871234567', '1.255']);
  });
});

describe.concurrent('writing', () => {
  test('CSV is ready for Excel, and formulas stay text', async () => {
    const result = await annotate('name,sort_key,b,c,d\n=cmd|x,@a,-5,+353 87 1,-1+2\n');
    expect(result.stdout).toMatch(/^\ufeffname,.*,sort_key_2,proper_case\r\n/);
    expect(table(result)[1].slice(0, 5)).toEqual(["'=cmd|x", "'@a", '-5', '+353 87 1', "'-1+2"]);
    expect(table(result)[1].filter((cell) => cell.startsWith('='))).toEqual([]);
  });

  test('JSON Lines keep their own text', async () => {
    const { stdout, stderr } = await annotate(
      '{"name":"Ann Reid","id":12345678901234567890,"a":{"b":[1.0]}}\nnot json\n',
    );
    expect(stdout).toMatch(
      /^\{"name":"Ann Reid","id":12345678901234567890,"a":\{"b":\[1.0\]\},"parsed":.*\nnot json\n$/,
    );
    expect(stderr).toBe('line 2: it is not a JSON object\n');
  });

  test('JSON Lines are recognised under a comment, and an empty input is pointed out', async () => {
    expect((await annotate('# export\n{"name":"Ann Reid"}\n')).stdout).toMatch(
      /^# export\n\{"name":"Ann Reid","parsed"/,
    );
    expect((await annotate('name\n')).stderr).toBe('The input has no rows.\n');
  });

  test('xlsx has text cells only', async () => {
    const path = join(tempFolder(), 'out.xlsx');
    await annotate('id,name\n007,=Ann Reid\n', '-o', path);
    expect(read(fs.readFileSync(path)).Sheets.Names).toMatchObject({
      A2: { t: 's', v: '007' },
      B2: { t: 's', v: '=Ann Reid' },
    });
  });

  test('the input is overwritten only on purpose', async () => {
    const cwd = tempFolder({ 'in.csv': csv() });
    fs.symlinkSync('in.csv', join(cwd, 'link.csv'));
    expect((await command(['annotate', 'in.csv', '-o', 'link.csv'], { cwd })).stderr).toMatch(
      /is the input.*--force/,
    );
    expect(
      (await run('sh', ['-c', '"$0" "$1" annotate in.csv >> in.csv', process.execPath, COMMAND], { cwd }))
        .code,
    ).toBe(2);
    expect(fs.readFileSync(join(cwd, 'in.csv'), 'utf8')).toBe(csv());
    await command(['sort', 'in.csv', '-o', 'in.csv', '--force'], { cwd });
    expect(parse(fs.readFileSync(join(cwd, 'in.csv')), { bom: true })).toEqual([ROWS[0], ROWS[2], ROWS[1]]);
  });

  test('a closed pipe is quiet, even when the input never ends', async () => {
    const { stdout, stderr } = await run('sh', [
      '-c',
      'yes "Ann Reid" 2>/dev/null | "$0" "$1" annotate --json | head -n 1',
      process.execPath,
      COMMAND,
    ]);
    expect([jsonLines(stdout).length, stderr]).toEqual([1, '']);
  });
});

describe.concurrent('commands', () => {
  test('sort keeps a plain list plain', async () => {
    expect(
      (await command(['sort', '--convention', 'library'], { input: "Di Price\nAl O'Sullivan\n" })).stdout,
    ).toBe("Al O'Sullivan\nDi Price\n");
  });

  test('search puts the best first, across batches, and says when there is none', async () => {
    const input = `Bo Sullivan\n${'Ann Reid\n'.repeat(20_000)}Cy O Sullivan\n`;
    expect(jsonLines((await command(['search', 'O Sullivan', '--json'], { input })).stdout)).toEqual([
      { name: 'Cy O Sullivan', outcome: 'exact' },
      { name: 'Bo Sullivan', outcome: 'particle' },
    ]);
    expect(await command(['search', 'Osulivan'], { input })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("O'Sullivan"),
    });
  });

  test('dupes groups, gives reasons, and chains nothing', async () => {
    const people = [
      "Ann O'Neill",
      'Ann McNeill',
      'Ann Neill',
      "Aoife O'Shea",
      "Anna O'Shea",
      "A. O'Shea",
      'Bo Reid',
      'B. Reid',
      'Bo Reid',
      'Cy Reid',
      'Dara Ó Sé',
      'Dara O Shea',
    ];
    const found = jsonLines((await command(['dupes', '--json'], { input: people.join('\n') })).stdout);
    expect(found.map(({ group, line, outcome }) => `${group} ${line} ${outcome}`)).toEqual([
      '1 1 ',
      '1 3 particle',
      '2 7 ',
      '2 9 exact',
      '2 8 initials',
      '3 11 ',
      '3 12 translation',
    ]);
    expect(found[1].reason).toMatch(/lacks the particle/);
  });

  test('dupes finds the one pair among thousands who share a surname and a first name', async () => {
    const middle = (number) =>
      `Z${[...number.toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join('')}a`;
    const people = [
      ...Array.from({ length: 5000 }, (_, number) => `John ${middle(number)} Murphy`),
      `MURPHY, John ${middle(4000)}`,
    ];
    expect(
      jsonLines((await command(['dupes', '--json'], { input: people.join('\n') })).stdout).map(
        ({ line }) => line,
      ),
    ).toEqual([4001, 5001]);
  });
});
