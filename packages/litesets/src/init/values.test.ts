import { describe, expect, test } from 'vitest';
import { init } from '../../../../test/support/init.ts';

/** A file with a name for each row, and these columns. */
function file(columns, delimiter = ';') {
  const lists = Object.values(columns);
  const rows = lists[0].map((_, row) => [`r${row}`, ...lists.map((list) => `"${list[row]}"`)]);
  return [['name', ...Object.keys(columns)], ...rows].map((cells) => cells.join(delimiter)).join('\n');
}
const page = (lang, values) =>
  `<html ${lang}><table><tr><th>Name<th>N${values.map((value, row) => `<tr><td>r${row}<td>${value}`).join('')}</table>`;
const column = async (...given) => (await init(...given)).rows.map((row) => row.n);

describe('numbers', () => {
  test.each([
    ['12,400|950|1,203,000', [12400, 950, 1203000]],
    ['1.204,5|860|7,25', [1204.5, 860, 7.25]],
    ['1 204|15 321|3', [1204, 15321, 3]],
    ['+1.5%|−0.4%|0', [1.5, -0.4, 0]],
    ['€9.50|12|(1,200.00)', [9.5, 12, -1200]],
    ['1.5E+03|2e-2|7', [1500, 0.02, 7]],
    ['12|N/A|–|7', [12, null, null, 7]],
    ['1.5|2.50|3', [1.5, 2.5, 3]],
    ['5 kg|7.5 kg', [5, 7.5]],
  ])('%s is %j', async (texts, values) => {
    expect(await column('a.csv', file({ n: texts.split('|') }))).toEqual(values);
  });

  test.each([
    ['1.204|860|15.321', /--decimal-mark/],
    ['3,976|4,808', /--decimal-mark/],
    ['$5|€6', /same unit/],
    ['50%|0.5', /same unit/],
    ['1.5|2,5|3', /both decimal marks/],
    ['1|2|3|about 4', /"about 4".*--null/],
    ['612 345 678|699 000 111', /phone.*--type n=integer/],
    ['+353|+44', /phone/],
    ['3.1|3.10|7.2|8.4|9.9', /versions/],
  ])('%s stays text, with a note', async (texts, note) => {
    const { rows, notes } = await init('a.csv', file({ n: texts.split('|') }));
    expect(rows.map((row) => row.n)).toEqual(texts.split('|'));
    expect(notes).toMatch(note);
  });

  const n = ['1.204', '860', '15.321'];
  const COUNTS = [1204, 860, 15321];
  test('an open mark is settled by the flag, the other columns or the language', async () => {
    expect(await column('a.csv', file({ n }), { decimalMark: ',' })).toEqual(COUNTS);
    expect(await column('a.csv', file({ n, m: ['1,5', '2', '3'] }))).toEqual(COUNTS);
    expect(await column('a.csv', file({ n, m: ['1.5', '2', '3'] }))).toEqual([1.204, 860, 15.321]);
    expect(await column('a.html', page('lang=de', n))).toEqual(COUNTS);
    expect(await column('a.html', page('lang=en', ['3,976', '4,808']))).toEqual([3976, 4808]);
    expect(await column('a.csv', file({ n: ['1.204', '2.350'] }, ','))).toEqual([1.204, 2.35]);
  });

  test('and by nothing weaker', async () => {
    expect(await column('a.csv', file({ n }, ','))).toEqual(n);
    expect(await column('a.html', page('lang=!', n))).toEqual(n);
    expect(await column('a.csv', file({ n, version: ['1.5', '2', '3'] }))).toEqual(n);
    expect(await column('a.csv', file({ n, a: ['1,5', '2', '3'], b: ['1.5', '2', '3'] }))).toEqual(n);
    expect(await column('a.html', page('lang=en', ['1,2', '3,4']))).toEqual(['1,2', '3,4']);
  });

  test('the unit is described, and another one stops a later build', async () => {
    const { columns, build } = await init('a.csv', file({ n: ['1.5%', '2%'] }));
    expect(columns.n.description).toBe('n (percent)');
    expect(() => build(file({ n: ['0.015'] }))).toThrow(/"0.015".*`unit`/);
  });

  test('JSON keeps what it quotes, unless numbers stand beside it', async () => {
    expect(await column('a.json', '[{"n":"1"},{"n":"2"}]')).toEqual(['1', '2']);
    expect(await column('a.json', '[{"n":1.5},{"n":"2"},{"n":"n/a"}]')).toEqual([1.5, 2, null]);
  });
});

describe('dates', () => {
  test.each([
    ['25/03/2021|04/11/2020|-', ['2021-03-25', '2020-11-04', null]],
    ['01.02.2024|03.04.2024', ['2024-02-01', '2024-04-03']],
    ['3/25/2021|11/4/2020', ['2021-03-25', '2020-11-04']],
    ['Mar 25 2021|4 November 2020', ['2021-03-25', '2020-11-04']],
    ['2021/03/25 2:30 PM|2020/11/04 00:00', ['2021-03-25 14:30:00', '2020-11-04 00:00:00']],
    ['2021-03-25|N/A', ['2021-03-25', null]],
  ])('%s is %j', async (texts, values) => {
    expect(await column('a.csv', file({ n: texts.split('|') }))).toEqual(values);
  });

  const n = ['03/04/2021', '05/06/2021'];
  const DAY_FIRST = ['2021-04-03', '2021-06-05'];
  test('an open order stays text until something settles it', async () => {
    expect((await init('a.csv', file({ n }))).notes).toMatch(/--date-order/);
    expect(await column('a.html', page('lang=en-US', n))).toEqual(n);
    expect(await column('a.html', page('lang=en-IE', n))).toEqual(DAY_FIRST);
    expect(await column('a.csv', file({ n }), { dateOrder: 'day-first' })).toEqual(DAY_FIRST);
    expect(await column('a.csv', file({ n, m: ['25/03/2021', ''] }))).toEqual(DAY_FIRST);
  });

  test('a later date in the other order stops the build', async () => {
    const { build } = await init('a.csv', file({ n: ['25/03/2021'] }));
    expect(() => build(file({ n: ['03/25/2021'] }))).toThrow(/"03\/25\/2021".*`order`/);
  });
});

test('among words a placeholder is a word, unless --null names it', async () => {
  const text = file({ n: ['NA', 'IE', 'unknown'] });
  expect(await column('a.csv', text)).toEqual(['NA', 'IE', 'unknown']);
  expect(await column('a.csv', text, { null: ['unknown'] })).toEqual(['NA', 'IE', null]);
});

test('--type overrules a guess, but changes no value', async () => {
  const typed = (texts, type, name = 'n') => column('a.csv', file({ n: texts }), { type: [[name, type]] });
  expect(await typed(['1,203,000', '-'], 'text')).toEqual(['1,203,000', '-']);
  expect(await typed(['1517966773840'], 'integer')).toEqual([1517966773840]);
  expect(await typed(['3.9', '3.10'], 'real')).toEqual([3.9, 3.1]);
  expect(await typed(['19850312'], 'date')).toEqual(['1985-03-12']);
  await expect(typed(['007'], 'integer')).rejects.toThrow(/cannot be integer.*"007"/);
  await expect(typed(['1.204'], 'real')).rejects.toThrow(/--decimal-mark/);
  await expect(typed(['1'], 'text', 'm')).rejects.toThrow(/name, n/);
});

test('texts that look alike are stored alike', async () => {
  expect(await column('a.csv', file({ n: ['Sea\u0301n', 'Ann\u00a0Reid'] }))).toEqual(['Seán', 'Ann Reid']);
});

describe('from few rows', () => {
  const numbered = (count) => `id,n\n${Array.from({ length: count }, (_, id) => `${id},5`).join('\n')}`;

  test('only the key is NOT NULL', async () => {
    const { columns, build } = await init('a.json', '[{"id":1,"warden":"Bo"},{"id":2,"warden":"Cy"}]');
    expect(columns.id.nullable).toBeUndefined();
    expect(build('[{"id":3,"warden":null}]')).toEqual([{ id: 3, warden: null }]);
    expect((await init('a.csv', numbered(1000))).columns.n.nullable).toBeUndefined();
  });

  test.each([
    [1, undefined],
    [2, { things: { maxLoss: 0.5 } }],
    [3, { things: { maxLoss: 0.67, maxChanged: 0.67 } }],
    [100, { things: { minRows: 50, maxLoss: 0.1, maxChanged: 0.5 } }],
  ])('each gate for %i rows can fail', async (count, gates) => {
    expect((await init('a.csv', numbered(count))).pipeline.gates).toEqual(gates);
  });

  test('data that turns over has no gate against change', async () => {
    const { pipeline } = await init('a.csv', numbered(1000), { turnover: true });
    expect([pipeline.gates, pipeline.sources[0].mayShrink]).toEqual([{ things: { mayEmpty: ['n'] } }, true]);
  });
});
