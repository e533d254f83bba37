import { read, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { loadWorkbook, readTable } from '../../../../test/support/open-table.ts';
import { merged, NAMESPACES, partsOf, workbookOf, zipOf } from '../../../../test/support/workbooks.ts';
import { writeTable } from '../index.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const reversed = (rows) => rows.toReversed();

/** Reads a list, changes its rows as a job would, and saves it as a workbook. */
async function save(input, job = (rows) => rows, added = {}, options = {}) {
  const table = await readTable(input, options);
  const results = job(table.rows).map((row) => ({ row, added: Object.values(added) }));
  const changes = [];
  const note = (_, { change }) => change && changes.push(change);
  const additions = { columns: Object.keys(added), copied: options.copied };
  const { value: bytes } = await writeTable(
    table,
    additions,
    [results],
    { extension: '.xlsx' },
    loadWorkbook,
    note,
  ).next();
  const book = read(bytes, { cellNF: true, cellStyles: true });
  return { bytes, book, cells: book.Sheets[book.SheetNames[0]], parts: partsOf(bytes), changes };
}

const date = (v) => ({ v, z: 'dd/mm/yyyy' });
const MEMBERS = {
  before: '<cols><col min="1" max="1" width="40"/><col min="3" max="99" width="12"/></cols>',
  rows: [
    ['Our club'],
    ['Name', 'Fee', 'Born'],
    ['Colm Tierney', 40, date(31118)],
    [],
    ['Ann Reid', '007', null],
  ],
};
const CLUB = workbookOf({ Members: MEMBERS, Rates: { rows: [['Adult', 40]] } });

describe('a workbook that is written again', () => {
  test('keeps its types, formats, widths, title and other sheets', async () => {
    const { book, cells, parts, changes } = await save(CLUB, reversed, { note: '=A1' });
    expect(book.SheetNames).toEqual(['Members', 'Rates']);
    expect(parts['xl/worksheets/sheet2.xml']).toBe(partsOf(CLUB)['xl/worksheets/sheet2.xml']);
    expect(cells).toMatchObject({
      A1: { v: 'Our club' },
      D2: { v: 'note' },
      B3: { t: 's', v: '007' },
      B4: { t: 'n', v: 40 },
      C4: { t: 'n', v: 31118, z: 'dd/mm/yyyy' },
      D4: { t: 's', v: '=A1' },
    });
    expect([cells.A5, cells.D4.f, changes]).toEqual([undefined, undefined, []]);
    expect(cells['!cols'].map(({ width }) => width)).toEqual([40, undefined, 12, 10]);
  });

  test('leaves rows on their lines if none has moved, and takes a change made in place', async () => {
    const { cells } = await save(CLUB, (rows) => {
      rows[1].cells[0] = 'Ann Reade';
      return rows;
    });
    expect([cells.A4, cells.A5.v]).toEqual([undefined, 'Ann Reade']);
  });

  test('keeps the type of a cell taken from another row, and nothing of a row that is left out', async () => {
    const { cells, parts } = await save(CLUB, ([colm, ann]) => [
      { ...ann, cells: ann.cells.with(2, colm.cells[2]) },
    ]);
    expect(cells.C3).toMatchObject({ t: 'n', v: 31118, z: 'dd/mm/yyyy' });
    expect(Object.values(parts).join()).not.toContain('Tierney');
  });

  test('keeps the types of columns copied from another workbook, across date systems', async () => {
    const rows = [
      ['Name', 'Paid'],
      ['Ann Reid', date(29656)],
    ];
    const copied = await readTable(workbookOf({ Paid: { rows } }, { properties: 'date1904="1"' }));
    const added = { right_Name: 'Ann Reid', right_Paid: '1985-03-12' };
    expect((await save(CLUB, undefined, added, { copied })).cells.E3).toMatchObject({
      v: 31118,
      z: 'dd/mm/yyyy',
    });
    expect((await save('Name\nAnn Reid', undefined, added, { copied })).cells.C2).toMatchObject({ v: 31118 });
  });

  const FORMULAS = workbookOf(
    {
      Members: {
        rows: [
          ['Name', 'Fee', 'Twice', 'So far'],
          ['Colm Tierney', 40, { v: 80, f: '<f t="shared" ref="C2:C3" si="0">B2*2</f>' }, null],
          [
            { t: 'str', v: 'ANN', f: '<f>UPPER("Ann")</f>' },
            5,
            { v: 10, f: '<f t="shared" si="0"/>' },
            { v: 45, f: '<f>B2+B3</f>' },
          ],
        ],
      },
      Sums: { rows: [[{ v: 40, f: '<f>Members!B2</f>' }]] },
    },
    {
      related: [
        ['calcChain', 'calcChain.xml', '<calcChain/>'],
        ['vbaProject', 'vbaProject.bin', 'macros'],
      ],
    },
  );

  test('moves a formula with its row, or says that it could not', async () => {
    const { cells, parts, changes } = await save(FORMULAS, reversed);
    expect([cells.C2.f, cells.C3.f, cells.D2.f, cells.D2.v]).toEqual(['B2*2', 'B3*2', undefined, 45]);
    expect(changes).toEqual(['macros-removed', 'other-sheets-refer', 'formulas-to-values']);
    expect(Object.entries(parts).join()).not.toMatch(/calcChain|vbaProject/);
    expect(parts['xl/workbook.xml']).toContain('</sheets><calcPr fullCalcOnLoad="1"/>');
  });

  test('says that changed text has replaced a formula', async () => {
    const { cells, changes } = await save(FORMULAS, ([colm, ann]) => [
      colm,
      { ...ann, cells: ann.cells.with(0, 'Ann') },
    ]);
    expect([cells.A3.v, cells.A3.f, cells.D3.f]).toEqual(['Ann', undefined, 'B2+B3']);
    expect(changes).toEqual(['macros-removed', 'formulas-replaced', 'results-outdated']);
  });

  test('moves comments and links with their rows, and fills cells that were merged', async () => {
    const bytes = workbookOf({
      Members: {
        rows: [
          ['Surname', 'Forename'],
          ['Tierney', 'Colm'],
          [null, 'Orla'],
          ['Reid', 'Ann'],
        ],
        hiddenLine: 3,
        after: `${merged('A2:A3')}<dataValidations><dataValidation sqref="B2"/></dataValidations><hyperlinks><hyperlink ref="B2" r:id="rId1"/></hyperlinks>`,
        related: [
          ['hyperlink', 'mailto:colm@example.org'],
          [
            'comments',
            '../comments1.xml',
            `<comments ${NAMESPACES}><commentList><comment ref="B2"><text><t>Owes</t></text></comment></commentList></comments>`,
          ],
          [
            'vmlDrawing',
            '../box.vml',
            '<xml><v:shape id="a"><x:Anchor>2, 15, 0, 9, 4, 15, 3, 9</x:Anchor><x:Row>1</x:Row></v:shape></xml>',
          ],
        ],
      },
    });
    const { cells, parts, changes } = await save(bytes, reversed);
    expect(cells.B4).toMatchObject({
      v: 'Colm',
      c: [{ t: 'Owes' }],
      l: { Target: 'mailto:colm@example.org' },
    });
    expect(parts['xl/box.vml']).toContain('2, 15, 2, 9, 4, 15, 5, 9</x:Anchor><x:Row>3<');
    expect([cells.A3.v, cells['!merges']]).toEqual(['Tierney', undefined]);
    expect(changes).toEqual(['cells-unmerged', 'objects-stay', 'rows-shown']);
    expect(Object.values((await save(bytes, (rows) => rows.slice(1))).parts).join()).not.toMatch(
      /colm|Owes/i,
    );
    expect((await save(bytes)).cells['!merges']).toHaveLength(1);
  });

  test("extends Excel's table over the added columns, under headings that it accepts", async () => {
    const table = `<table ${NAMESPACES} displayName="People" ref="A1:B3"><autoFilter ref="A1:B3"/><tableColumns count="2"><tableColumn id="1" name="Name"/><tableColumn id="5" name="Group"/></tableColumns></table>`;
    const rows = [
      ['Name', 'Group'],
      ['Ann Reid', 'A'],
      ['Bo Shaw', 'B'],
    ];
    const bytes = workbookOf({ Members: { rows, related: [['table', '../table.xml', table]] } });
    const { cells, parts } = await save(bytes, (all) => all.slice(1), { group: '1' });
    expect(cells.C1.v).toBe('group_2');
    expect(parts['xl/table.xml']).toMatch(
      /ref="A1:C2"><autoFilter ref="A1:C2"\/>.*count="3".*id="6" name="group_2"/,
    );
  });

  test('gets a heading only if columns are added to a list that has none', async () => {
    const bytes = workbookOf({ Members: { rows: [['Ann Reid', 4]] } });
    expect((await save(bytes, undefined, {}, { header: false })).cells.A1.v).toBe('Ann Reid');
    const { cells } = await save(bytes, undefined, { key: 'REID' }, { header: false });
    expect([cells.A1.v, cells.C1.v, cells.B2.v, cells.C2.v]).toEqual(['column 1', 'key', 4, 'REID']);
  });

  test('may have prefixed tags, and rows and cells with no address', async () => {
    const parts = partsOf(
      workbookOf({
        Members: {
          rows: [
            ['Name', 'Fee'],
            ['Bo Shaw', 1],
            ['Ann Reid', 2],
          ],
        },
      }),
    );
    parts[SHEET] = parts[SHEET]
      .replace(/<(\/?)/g, '<$1x:')
      .replace('xmlns=', 'xmlns:x=')
      .replace(/ r="\w+"/g, '');
    expect((await save(zipOf(parts), reversed)).cells).toMatchObject({ A2: { v: 'Ann Reid' }, B2: { v: 2 } });
  });

  test.each(['xls', 'ods'])('is converted from %s, and says so', async (bookType) => {
    const { book, cells, changes } = await save(
      write(read(CLUB, { cellNF: true }), { type: 'buffer', bookType }),
      reversed,
    );
    expect([book.SheetNames, changes]).toEqual([['Members', 'Rates'], ['converted']]);
    expect(cells).toMatchObject({ B4: { t: 'n', v: 40 }, C4: { t: 'n', v: 31118 } });
  });
});

describe('a new workbook', () => {
  test('has widths, and a bold heading that is frozen', async () => {
    const { cells, parts } = await save('Name,Id\nMáire Ní Shúilleabháin,7\n');
    expect(cells['!cols'].map(({ width }) => width)).toEqual([24, 10]);
    expect(parts[SHEET]).toContain('state="frozen"');
    const styles = parts['xl/styles.xml'].split('<cellXfs')[1].match(/<xf [^>]*>/g);
    expect(styles[/r="A1" s="(\d+)"/.exec(parts[SHEET])[1]]).toContain('fontId="1"');
  });

  test.each(['_x0041_', '_x005F_x0041_', '𠮷 <a> &amp; "b"', 'a\x07b', ' a\nb '])(
    'gives %j back',
    async (text) => {
      const { bytes } = await save('Name\nAnn Reid', undefined, { text });
      expect((await readTable(bytes)).grid[1][1]).toBe(text);
    },
  );

  test('refuses a cell that Excel would cut short', () =>
    expect(save('Name\nAnn Reid', undefined, { text: 'x'.repeat(40_000) })).rejects.toThrow(/Cell B2/));
});
