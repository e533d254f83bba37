// Workbooks in both directions: the command reads what LibreOffice writes, and LibreOffice opens what the command writes.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, run, tempFolder } from '../support/index.ts';
import { merged, workbookOf } from '../support/workbooks.ts';

/** Commas, double quotes, UTF-8, and every cell as it is shown. */
const AS_SHOWN = 'csv:Text - txt - csv (StarCalc):44,34,76';

const member = (line, surname, given, fee, born) => [
  surname,
  given,
  { v: fee, z: '0.00' },
  { v: born, z: 'dd/mm/yyyy' },
  { v: 0.85, z: '0%' },
  { v: 1.5625, z: '[h]:mm' },
  { v: fee * 2, f: `<f>C${line}*Rates!$A$1</f>` },
];

const cwd = tempFolder({
  'club.xlsx': workbookOf({
    Members: {
      rows: [
        ['Surname', 'Forename', 'Fee', 'Born', 'Seen', 'Hours', 'Due'],
        member(2, 'Tierney', 'Colm', 40, 31118),
        member(3, null, 'Aoife', 10, 40000),
        member(4, 'Ó Sé', 'Seán', 25.5, 32875),
      ],
      after: merged('A2:A3'),
    },
    Rates: { rows: [[2]] },
    Old: { hidden: true, rows: [['Name'], ['Ann Reid']] },
  }),
  'text.csv': 'Name,Id,Sum,Code\nAiko 𠮷田,007,=1+1,_x0041_\n',
});

async function convert(file, format) {
  const profile = `-env:UserInstallation=file://${cwd}/profile`;
  const { code, stderr } = await run(
    'soffice',
    [profile, '--headless', '--convert-to', format, '--outdir', 'saved', file],
    { cwd },
  );
  expect(code, stderr).toBe(0);
}

async function shownIn(file) {
  await convert(file, AS_SHOWN);
  return fs
    .readFileSync(join(cwd, 'saved', file.replace('.xlsx', '.csv')), 'utf8')
    .trim()
    .split('\n');
}

test.each(['xlsx', 'xls', 'ods'])(
  'the %s of LibreOffice is read, sorted and opened again',
  async (format) => {
    await convert('club.xlsx', format);
    const { stdout } = await command(['sort', `saved/club.${format}`, '--no-bom'], { cwd });
    expect(stdout.split('\r\n').slice(1, 3)).toEqual([
      'Ó Sé,Seán,25.50,1990-01-02,85%,37:30,51',
      'Tierney,Aoife,10.00,2009-07-06,85%,37:30,20',
    ]);
    await command(['sort', `saved/club.${format}`, '-o', `from-${format}.xlsx`], { cwd });
    // The date format of an ods file is lost, and ISO takes its place.
    const date = (iso) => (format === 'ods' ? iso : iso.split('-').reverse().join('/'));
    expect(await shownIn(`from-${format}.xlsx`)).toEqual([
      'Surname,Forename,Fee,Born,Seen,Hours,Due',
      `Ó Sé,Seán,25.50,${date('1990-01-02')},85%,37:30,51`,
      `Tierney,Aoife,10.00,${date('2009-07-06')},85%,37:30,20`,
      `Tierney,Colm,40.00,${date('1985-03-12')},85%,37:30,80`,
    ]);
  },
);

test('text from a CSV file stays text', async () => {
  await command(['sort', 'text.csv', '-o', 'text.xlsx'], { cwd });
  expect(await shownIn('text.xlsx')).toEqual(['Name,Id,Sum,Code', 'Aiko 𠮷田,007,=1+1,_x0041_']);
});
