import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/index.ts';
import {
  accessibilityFaults,
  choose,
  columnOf,
  commandsGrid,
  gridOf,
  open,
  press,
  runJob,
  save,
  select,
  settled,
  site,
  unfold,
} from '../support/page.ts';

const MEMBERS = [
  ['No', 'Name', 'Town', 'Note'],
  ['007', "SEÁN O'BRIEN", 'Ennis', '=1+1'],
  ['008', 'Kavanagh, Patrick', 'Gorey', '<img src=x onerror=alert(1)>'],
  ['009', 'Sean OBrien', 'Ennis', '@SUM(A1)'],
  ['010', 'Paddy Cavanagh', 'Gorey', 'two\nlines'],
  ['011', '', 'Cork', ''],
  ['012', "Seán O'Brien", 'Tuam', '+353 87 000 0000'],
  ['013', '<b>Nuala</b> MacBreen', 'Cork', ''],
  ['014', 'Tom and Áine McAdam', 'Cork', ''],
];
const csv = (rows) => rows.map((cells) => `${cells.map((cell) => `"${cell}"`).join(',')}\r\n`).join('');
function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', bookType: 'xlsx' });
}

const cwd = tempFolder({
  'members.csv': csv(MEMBERS),
  'members.xlsx': workbook({ Members: MEMBERS }),
  'members.jsonl': '{"name":"COLM HANLEY","id":12345678901234567890}\n',
  'years.xlsx': workbook({ 2024: MEMBERS.slice(0, 3), 2025: MEMBERS }),
  'windows.csv': Buffer.from(csv(MEMBERS), 'latin1'),
  'utf-16.csv': Buffer.from(`\ufeff${csv(MEMBERS)}`, 'utf16le'),
  'mac.csv': Buffer.from('Name\rSe\x87n \xee Briain\rGr\x87inne N\x92 Dh\x9cill\r', 'latin1'),
  'polish.csv': Buffer.from('Name\n\xa3ukasz Wa\xb3\xeasa\n', 'latin1'),
  'two-names.csv': 'Name,Name\nColm Hanley,Nuala Breen\nTom Walsh,Mary Doyle\n',
  'no-header.csv': 'Hanley,Colm\nBreen,Nuala\n',
  'odd-header.txt': 'Zzyzx\nColm Hanley\nNuala Breen\n',
  'picture.csv': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]),
  'minutes.pdf': '%PDF-1.7\n\0\0',
  'program.csv': Buffer.from([1, 2, 0, 0, 3, 0, 0, 9, 0, 200]),
  'empty.csv': '',
  'headings.csv': 'Name,Town\n',
  'codes.csv': 'Code,Score\n17,4\n18,5\n',
  'contacts.vcf': 'BEGIN:VCARD\nVERSION:3.0\nN:HANLEY;COLM;;;\nTEL:087 555 0141\nEND:VCARD\n',
  'broken.xlsx': workbook({ Members: MEMBERS }).subarray(0, 900),
  'late-damage.csv': Buffer.concat([
    Buffer.from(`Name\n${'Seán Ó Sé\n'.repeat(40_000)}`),
    Buffer.of(0xe1, 10),
  ]),
});

/** Without its record of what was joined, the clean list is the file's own columns of what `merge` writes. */
async function expectCommandsMerge(page, ...args) {
  const expected = await commandsGrid(['merge', ...args], cwd, '.xlsx');
  const width = expected[0].indexOf('source_lines');
  const record = page.getByLabel('Keep a record');
  if (await record.isVisible()) await record.uncheck();
  const saved = gridOf((await save(page, 'Excel')).bytes);
  expect(saved, args.join(' ')).toEqual(expected.map((cells) => cells.slice(0, width)));
  return saved.join();
}

test.each([
  ['disk', 'members.csv', 'Excel', '.xlsx'],
  ['server', 'members.xlsx', 'CSV', '.csv'],
])("from %s, each other job on %s saves the command's rows for %s", async (from, file, button, extension) => {
  const { page } = await open(from);
  await choose(page, join(cwd, file));
  await page.context().setOffline(true);
  await unfold(page, 'other-jobs');
  await select(page, 'Work on', 'The file as it is');
  async function check(job, args, headings = {}) {
    await runJob(page, job);
    const saved = gridOf((await save(page, button, '#job-save')).bytes);
    const expected = await commandsGrid([...args, file], cwd, extension);
    expect(saved[0].join()).not.toMatch(/_|particle|core/i);
    for (const [own, commands] of [...MEMBERS[0].map((same) => [same, same]), ...Object.entries(headings)])
      expect(columnOf(saved, own), `${args} ${own}`).toEqual(columnOf(expected, commands));
  }
  await check('Split the names', ['annotate'], {
    'First name': 'parsed_given',
    Surname: 'parsed_surname',
    'Also named': 'other_people',
  });
  await select(page, 'Filing order', 'library');
  await page.getByLabel('File Mc').check();
  await check(/^Sort/, ['sort', '--convention', 'library', '--mc-as-mac']);
  await check('Matching names', ['dupes'], { Group: 'group', Why: 'reason' });
  await page.getByLabel('Allow nicknames').check();
  await select(page, 'Must also have the same', 'Town');
  await check('Matching names', ['dupes', '--fuzzy', '--within', 'Town'], { Group: 'group' });
  const groups = await page.locator('#job-rows .group').allInnerTexts();
  expect(groups).toEqual([expect.not.stringContaining('Tuam'), expect.stringMatching(/Paddy.*Patrick/s)]);
  await page.getByRole('radio', { name: 'Search' }).check();
  await page.getByLabel('Name to find').fill('Kavanagh');
  await check('Search', ['search', 'Kavanagh', '--fuzzy']);
  await page.getByLabel('Allow nicknames').uncheck();
  expect(await page.isVisible('#result')).toBe(false);
  await check('Search', ['search', 'Kavanagh']);

  await select(page, 'Work on', 'The clean list');
  await runJob(page, 'Search');
  expect(await page.innerText('#job-rows td.name')).toBe('Patrick Kavanagh');
  await page.getByLabel('Name to find').fill('Kavanah');
  await runJob(page, 'Search');
  expect(await page.innerText('#result-messages')).toBe('Similar surnames in the list: Kavanagh.');
});

test('a cell stays text, bad rows are shown, and the workbook code loads only when needed', async () => {
  const { page, loaded } = await open('server');
  const files = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], '<i>club.csv'));
    return transfer;
  }, csv(MEMBERS));
  await page.dispatchEvent('#list-drop', 'drop', { dataTransfer: files });
  await settled(page);
  expect(await page.innerText('#clean-rows')).toMatch(/<img src=x onerror=alert\(1\)>.*<b>Nuala<\/b>/is);
  expect(await page.locator('#clean :is(img, i, td b)').count()).toBe(0);
  expect(await page.innerText('#bad-list')).toBe('Line 7: it has no name');
  expect(String((await save(page)).bytes)).toContain("007,Seán O'Brien,Ennis,'=1+1");
  expect(loaded.toSorted()).toEqual(['index.html', 'main.js', 'style.css']);

  const route = site.routes['/project/workbook.js'];
  site.routes['/project/workbook.js'] = undefined;
  await press(page, 'Excel');
  expect(await page.getByRole('alert').innerText()).toContain('did not load');
  site.routes['/project/workbook.js'] = route;
  expect(columnOf(gridOf((await save(page, 'Excel')).bytes), 'Note')).toContain('=1+1');
  expect(site.requests.map(({ url }) => url).filter((url) => !(url in site.routes))).toEqual([]);
});

test('the policy forbids a connection, even to the server of the page', async () => {
  const { page } = await open('server');
  page.removeAllListeners('console');
  const url = `${site.url}/project/style.css?fetched`;
  await expect(page.evaluate((url) => fetch(url), url)).rejects.toThrow('Failed to fetch');
  expect(site.requests.some(({ url }) => url.includes('fetched'))).toBe(false);
});

test('reads other encodings and formats as the command does', async () => {
  const { page } = await open();
  for (const file of ['windows.csv', 'utf-16.csv', 'mac.csv']) {
    await choose(page, join(cwd, file));
    expect(await expectCommandsMerge(page, file)).toContain('Seán');
  }
  expect(await page.innerText('#list-messages')).toContain('the page has guessed');
  await choose(page, join(cwd, 'polish.csv'));
  expect(await page.innerText('#list-messages')).toContain('or something else?');
  await press(page, 'Change how accents are read');
  await select(page, 'Accents are stored as', 'windows-1250');
  expect(await expectCommandsMerge(page, 'polish.csv', '--encoding', 'windows-1250')).toContain(
    'Łukasz Wałęsa',
  );
  await choose(page, join(cwd, 'contacts.vcf'));
  expect(await expectCommandsMerge(page, 'contacts.vcf')).toMatch(/Hanley.*087 555 0141/);
  await choose(page, join(cwd, 'members.jsonl'));
  expect(String((await save(page, 'JSON')).bytes)).toBe('{"name":"Colm Hanley","id":12345678901234567890}\n');
});

test("a file that cannot be used gets a message in the user's words", async () => {
  const { page } = await open();
  await choose(page, join(cwd, 'members.csv'));
  for (const [file, words, isError] of [
    ['broken.xlsx', 'This workbook is damaged', true],
    ['picture.csv', 'This is a picture', true],
    ['minutes.pdf', 'This is a PDF', true],
    ['program.csv', 'does not look like a list', true],
    ['empty.csv', 'This file is empty', false],
    ['headings.csv', 'nobody under them', false],
    ['late-damage.csv', 'Line 40002 has a letter that cannot be read', true],
  ]) {
    await choose(page, join(cwd, file));
    const text = await page.innerText('#step-file');
    expect(text).toContain(words);
    expect(text).not.toMatch(/--|byte|utf/i);
    expect(await page.getByRole('alert').count(), file).toBe(Number(isError));
    expect(await page.locator('.needs-list:visible').count(), file).toBe(0);
  }
  await press(page, 'Change how accents are read');
  expect(await page.getAttribute(':focus', 'id')).toBe('list-encoding');
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('where the command asks for a flag, the page asks a question', async () => {
  const { page } = await open();
  async function expectQuestion(file, words) {
    await choose(page, join(cwd, file));
    expect(await page.innerText(':focus')).toContain(words);
    expect(await page.getByRole('alert').count()).toBe(0);
    expect(await page.isVisible('#step-tidy')).toBe(false);
  }
  await expectQuestion('years.xlsx', 'Which one has your list?');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, '2025');
  await page.getByLabel('Keep a record').uncheck();
  expect(columnOf(gridOf((await save(page)).bytes), 'No')).toEqual(
    columnOf(await commandsGrid(['merge', 'years.xlsx', '--sheet', '2025'], cwd), 'No'),
  );

  await expectQuestion('codes.csv', 'Which column has the names?');
  expect(await page.isVisible('#list-columns-name')).toBe(true);

  await expectQuestion('two-names.csv', 'More than one column');
  await press(page, 'Name (column 2): Nuala Breen');
  await expectCommandsMerge(page, 'two-names.csv', '--column', '2');

  await choose(page, join(cwd, 'no-header.csv'));
  await unfold(page, 'list-details');
  await select(page, 'Has a row of headings', 'No');
  await select(page, 'First name', 'column 2');
  await select(page, 'Surname', 'column 2');
  expect(await page.innerText('#list-messages')).toContain('chosen twice');
  expect(await page.isVisible('#step-save')).toBe(false);
  await select(page, 'Surname', 'column 1');
  // The user's columns outlast a change of encoding.
  await select(page, 'Accents are stored as', 'utf-8');
  expect(await page.innerText('#list-details summary')).toContain('columns 2 and 1');
  await expectCommandsMerge(
    page,
    'no-header.csv',
    '--no-header',
    '--given-column',
    '2',
    '--surname-column',
    '1',
  );

  await choose(page, join(cwd, 'odd-header.txt'));
  await unfold(page, 'list-details');
  await select(page, 'Has a row of headings', 'Yes');
  await select(page, 'Whole name', 'Zzyzx');
  await expectCommandsMerge(page, 'odd-header.txt', '--column', 'Zzyzx');
});

test('at 100,000 rows, cancel ends the worker, and the clean list is paged and saved whole', async () => {
  const given = ['SEÁN', 'Mary', 'Colm', 'Nuala', 'Patrick', 'Áine', 'Tom'];
  // Surnames from a hash, so that few look alike and the matching is quick.
  const surnameOf = (row) =>
    [...createHash('md5').update(String(row)).digest().subarray(0, 8)]
      .map((byte, place) => (place % 3 === 1 ? 'aeiou'[byte % 5] : 'bdfgklmnprstvz'[byte % 14]))
      .join('');
  const rows = Array.from({ length: 100_000 }, (_, row) => [row + 1, `${given[row % 7]} ${surnameOf(row)}`]);
  fs.writeFileSync(join(cwd, 'large.csv'), csv([['No', 'Name'], ...rows]));
  const { page } = await open();
  // In the page, so that the click comes while the work runs, however fast that is.
  const cancelled = page.evaluate(
    () =>
      new Promise((done) => {
        const text = document.getElementById('progress-text');
        const observer = new MutationObserver(() => {
          if (!text.textContent.startsWith('Looking for duplicates: ')) return;
          observer.disconnect();
          done(document.getElementById('cancel').click());
        });
        observer.observe(text, { childList: true });
      }),
  );
  const ended = page.waitForEvent('worker').then((worker) => worker.waitForEvent('close'));
  await choose(page, join(cwd, 'large.csv'));
  await Promise.all([cancelled, ended]);
  expect(await page.innerText('#duplicates-messages')).toContain('Cancelled.');
  expect(await page.isVisible('#step-save')).toBe(false);
  expect(await page.locator('#changes tbody tr').count()).toBe(10);

  await press(page, 'Start again');
  expect(await page.locator('#clean-rows tbody tr').count()).toBe(15);
  await page.locator('#clean-rows').getByLabel('Page', { exact: true }).fill('2000');
  await press(page, 'Next', '#clean-rows');
  expect(await page.innerText('#clean-rows .range')).toMatch(/^Rows 30,001 to 30,015 of /);
  await page.evaluate(async () => {
    document.querySelector('#save button').click();
    await new Promise((started) => setTimeout(started));
    dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
  });
  expect(await page.innerText('#save .message')).toBe('Cancelled. Nothing was saved.');
  expect(columnOf(gridOf((await save(page)).bytes), 'No')).toEqual(rows.map(([number]) => String(number)));
});
