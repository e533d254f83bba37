import { describe, expect, test } from 'vitest';
import { readTable } from '../../../../test/support/open-table.ts';

/** Each row's filled cells, by heading. */
async function recordsOf(input) {
  const { header, rows } = await readTable(input);
  return rows.map(({ cells }) =>
    Object.fromEntries(header.map((key, at) => [key, cells[at]]).filter(([, cell]) => cell)),
  );
}

describe('vCard', () => {
  const card = (...lines) => ['BEGIN:VCARD', ...lines, 'END:VCARD', ''].join('\r\n');

  test('2.1, as Android and Outlook write it', async () => {
    const android = card(
      'VERSION:2.1',
      'N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=C3=93=20=53=C3=',
      '=A9;=53=65=C3=A1=6E;;;',
      'TEL;CELL;PREF:087 555 0101',
      'PHOTO;ENCODING=BASE64;JPEG:/9j/4AAQ',
      'SkZJRg==',
      '',
      'TEL;HOME:01 555 0102',
    );
    const outlook = card('VERSION:2.1', 'N;ENCODING=QUOTED-PRINTABLE:Reid;Ren=E9');
    expect(await recordsOf(android + outlook)).toEqual([
      { 'First name': 'Seán', Surname: 'Ó Sé', Phone: '087 555 0101', 'Phone 2': '01 555 0102' },
      { 'First name': 'René', Surname: 'Reid' },
    ]);
    expect((await readTable(android + outlook)).rows.map(({ line, problem }) => problem ?? line)).toEqual([
      1, 11,
    ]);
  });

  test('3.0 as an iPhone writes it, and 4.0', async () => {
    const iphone = card(
      'VERSION:3.0',
      'N:Tierney;Colm;John,Paul;Dr.;Jr.',
      'item1.ADR;type=HOME:;;1 Main St\\, Upper;Tra',
      ' lee;Kerry;V92;Ireland',
      'item1.X-ABADR:ie',
      'ADR;type=WORK:;;;Cork;;;',
      'BDAY;X-APPLE-OMIT-YEAR=1604:1604-03-12',
    );
    const four = card(
      'VERSION:4.0',
      'FN:Ann Reid',
      'TEL;VALUE=uri;TYPE="a:b":tel:+353-1',
      'BDAY:19850312',
      'X-SKYPE:ann',
    );
    expect(await recordsOf(Buffer.from(`\ufeff${iphone}${four}`, 'utf16le'))).toEqual([
      {
        ...{
          Title: 'Dr.',
          'First name': 'Colm',
          'Middle name': 'John Paul',
          Surname: 'Tierney',
          Suffix: 'Jr.',
        },
        ...{
          Address: '1 Main St, Upper',
          Town: 'Tralee',
          Region: 'Kerry',
          Postcode: 'V92',
          Country: 'Ireland',
        },
        ...{ 'Other address': 'Cork', 'Date of birth': '--03-12' },
      },
      { 'Full name': 'Ann Reid', Phone: '+353-1', 'Date of birth': '1985-03-12', 'X-SKYPE': 'ann' },
    ]);
  });

  test('a damaged card is kept as a bad row', async () =>
    expect((await readTable(`${card('FN:Ann Reid', 'stray')}BEGIN:VCARD\nFN:Bo Shaw`)).rows).toMatchObject([
      { cells: ['Ann Reid'], problem: expect.stringMatching(/^line 3 /) },
      { cells: ['Bo Shaw'], problem: expect.stringMatching(/cut short/) },
    ]));
});

describe('GEDCOM', () => {
  const tree = (lines, charset = 'UTF-8') =>
    `0 HEAD\n1 CHAR ${charset}\n${lines.replaceAll('|', '\n')}\n0 TRLR\n`;

  test('a person has their events and relatives', async () => {
    const text = tree(
      '0 @I1@ INDI|1 NAME Dr Colm /Ó Sé/ Jr|2 NPFX Dr|1 NAME Col /Shea/|1 BIRT|  2 DATE 12 MAR 1885|  2 PLAC Tra|  3 CONC lee|1 FAMC @F1@||' +
        '0 @I2@ INDI|1 NAME /Reid/ Ann|1 FAMS @F1@|0 @I3@ INDI|1 NAME Bo Shaw|0 @F1@ FAM|1 HUSB @I3@|1 WIFE @I2@|1 MARR|2 DATE 1880',
    );
    expect(await recordsOf(text)).toEqual([
      {
        ...{
          Record: 'I1',
          Title: 'Dr',
          'Given names': 'Colm',
          Surname: 'Ó Sé',
          Suffix: 'Jr',
          'Also known as': 'Col Shea',
        },
        ...{
          'Date of birth': '12 MAR 1885',
          'Place of birth': 'Tralee',
          Father: 'Bo Shaw',
          Mother: 'Reid Ann',
        },
      },
      { Record: 'I2', 'Given names': 'Ann', Surname: 'Reid', Spouse: 'Bo Shaw', 'Date of marriage': '1880' },
      { Record: 'I3', 'Full name': 'Bo Shaw' },
    ]);
    expect((await readTable(text)).rows.map(({ line }) => line)).toEqual([3, 13, 16]);
  });

  test.each([
    ['ANSEL', 'Se\xe2an'],
    ['ANSI', 'Se\xe1n'],
    ['ANSEL', 'Se\xc3\xa1n'],
  ])('a file that says %s is decoded', async (charset, name) =>
    expect(
      await recordsOf(Buffer.from(tree(`0 @I1@ INDI|1 NAME ${name} /Reid/`, charset), 'latin1')),
    ).toMatchObject([{ 'Given names': 'Seán' }]),
  );

  test('damage is named', async () => {
    await expect(readTable(tree('|0 @I1@ INDI|stray'))).rejects.toThrow(/^Line 5 is not valid GEDCOM/);
    expect((await readTable('0 HEAD\n0 @I1@ INDI\n1 NAME Ann /Re')).rows[0].problem).toMatch(/cut short/);
  });
});
