import fs from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { readSheets } from '@litesets/tables/workbook';
import { expect, test } from 'vitest';
import { command, tempFolder } from '../support/index.ts';
import { choose, open, runJob, save, select, settled, site } from '../support/page.ts';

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
  'broken.xlsx': workbook({ Members: MEMBERS }).subarray(0, 900),
  'late-damage.csv': Buffer.concat([
    Buffer.from(`Name\n${'Seán Ó Sé\n'.repeat(40_000)}`),
    Buffer.of(0xe1, 10),
  ]),
});

async function expectCommandsAnswer(page, args, extension = '.csv') {
  const output = join(tempFolder(), `out${extension}`);
  expect((await command([...args, '-o', output], { cwd })).code).toBe(0);
  const { bytes } = await save(page, { '.csv': 'CSV', '.xlsx': 'xlsx', '.jsonl': 'JSON' }[extension]);
  const read = extension === '.xlsx' ? readSheets : String;
  expect(read(bytes), args.join(' ')).toEqual(read(fs.readFileSync(output)));
  return read(bytes);
}

async function expectCommandsMessage(page, file) {
  const { code, stderr } = await command(['annotate', file], { cwd });
  expect(code).toBe(2);
  const shown = await page.getByRole('alert').locator('p').first().textContent();
  expect(shown).toBe(stderr.split('irish-surnames: ')[1].trimEnd());
}

test.each([
  ['disk', 'members.csv', '.xlsx'],
  ['server', 'members.xlsx', '.csv'],
])("from %s, each job on %s saves the command's %s", async (from, file, extension) => {
  const { page } = await open(from);
  await choose(page, join(cwd, file));
  await page.context().setOffline(true);
  async function check(job, ...args) {
    await runJob(page, job);
    await expectCommandsAnswer(page, [...args, file], extension);
  }
  await check('Tidy', 'annotate');
  await select(page, 'Filing order', 'library');
  await page.getByLabel('File Mc').check();
  await check('Sort', 'sort', '--convention', 'library', '--mc-as-mac');
  await check('Review duplicates', 'dupes');
  await page.getByLabel('Fuzzy matching').check();
  await select(page, 'Must also have the same', 'Town');
  await check('Review duplicates', 'dupes', '--fuzzy', '--within', 'Town');
  const groups = await page.locator('#rows .group').allInnerTexts();
  expect(groups).toEqual([expect.not.stringContaining('Tuam'), expect.stringMatching(/Paddy.*Patrick/s)]);
  await page.getByRole('radio', { name: 'Search' }).check();
  await page.getByLabel('Name to find').fill('Kavanagh');
  await check('Search', 'search', 'Kavanagh', '--fuzzy');
  await page.getByLabel('Fuzzy matching').uncheck();
  expect(await page.isVisible('#result')).toBe(false);
  await check('Search', 'search', 'Kavanagh');
});

test('a cell stays text, bad rows are shown, and the workbook code loads only when needed', async () => {
  const { page, loaded } = await open('server');
  const files = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], '<i>club.csv'));
    return transfer;
  }, csv(MEMBERS));
  await page.dispatchEvent('#drop', 'drop', { dataTransfer: files });
  await runJob(page, 'Sort');
  expect(await page.innerText('#rows')).toMatch(/<b>Nuala<\/b>.*<img src=x onerror=alert\(1\)>/s);
  expect(await page.locator('#clean :is(img, i, td b)').count()).toBe(0);
  expect(await page.innerText('#bad-list')).toBe('line 7: it has no name');
  expect(String((await save(page)).bytes)).toContain("007,SEÁN O'BRIEN,Ennis,'=1+1");
  expect(loaded.toSorted()).toEqual(['index.html', 'main.js', 'style.css']);

  const route = site.routes['/project/workbook.js'];
  site.routes['/project/workbook.js'] = undefined;
  await page.getByRole('button', { name: 'xlsx' }).click();
  expect(await page.getByRole('alert').innerText()).toContain('did not load');
  site.routes['/project/workbook.js'] = route;
  const [{ rows }] = readSheets((await save(page, 'xlsx')).bytes);
  expect(rows.map(({ cells }) => cells)).toContainEqual(MEMBERS[1]);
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
    await runJob(page);
    expect(await expectCommandsAnswer(page, ['annotate', file])).toContain('Seán');
  }
  expect(await page.innerText('#outline-messages')).toContain('read as macintosh');
  await choose(page, join(cwd, 'polish.csv'));
  await page.getByRole('button', { name: 'Encoding' }).click();
  await select(page, 'Encoding, if accents look wrong', 'windows-1250');
  await runJob(page);
  const polish = await expectCommandsAnswer(page, ['annotate', 'polish.csv', '--encoding', 'windows-1250']);
  expect(polish).toContain('Łukasz Wałęsa');
  await choose(page, join(cwd, 'members.jsonl'));
  await runJob(page);
  await expectCommandsAnswer(page, ['annotate', 'members.jsonl'], '.jsonl');
});

test("a bad file gets the command's message", async () => {
  const { page } = await open();
  for (const file of ['broken.xlsx', 'picture.csv']) {
    await choose(page, join(cwd, file));
    await expectCommandsMessage(page, file);
    expect(await page.isVisible('#run')).toBe(false);
  }
  expect(await page.isVisible('#encoding')).toBe(true);
  await choose(page, join(cwd, 'late-damage.csv'));
  await runJob(page);
  await expectCommandsMessage(page, 'late-damage.csv');
  expect(await page.isVisible('#result')).toBe(false);
});

test('where the command asks for a flag, the page has a control', async () => {
  const { page } = await open();
  await choose(page, join(cwd, 'years.xlsx'));
  await expectCommandsMessage(page, 'years.xlsx');
  await select(page, 'Sheet', '2025');
  await runJob(page);
  await expectCommandsAnswer(page, ['annotate', 'years.xlsx', '--sheet', '2025']);

  await choose(page, join(cwd, 'two-names.csv'));
  await expectCommandsMessage(page, 'two-names.csv');
  await select(page, 'Whole name', 'Name (column 2)');
  await runJob(page);
  await expectCommandsAnswer(page, ['annotate', 'two-names.csv', '--column', '2']);

  await choose(page, join(cwd, 'no-header.csv'));
  await select(page, 'Has a row of headings', 'No');
  await select(page, 'Given name', 'column 2');
  await select(page, 'Surname', 'column 2');
  expect(await page.innerText('#columns-needed')).toContain('chosen twice');
  expect(await page.isVisible('#run')).toBe(false);
  await select(page, 'Surname', 'column 1');
  // The user's columns outlast a change of encoding.
  await select(page, 'Encoding, if accents look wrong', 'utf-8');
  await runJob(page);
  const flags = ['--no-header', '--given-column', '2', '--surname-column', '1'];
  await expectCommandsAnswer(page, ['annotate', 'no-header.csv', ...flags]);

  await choose(page, join(cwd, 'odd-header.txt'));
  await select(page, 'Has a row of headings', 'Yes');
  await select(page, 'Whole name', 'Zzyzx');
  await runJob(page);
  await expectCommandsAnswer(page, ['annotate', 'odd-header.txt', '--column', 'Zzyzx']);
});

test('at 100,000 rows, cancel ends the worker, and the result is paged and saved whole', async () => {
  const given = ['Seán', 'Mary', 'Colm', 'Nuala', 'Patrick', 'Áine', 'Tom'];
  const letters = (number) => [...String(number)].map((digit) => 'bdaeklinor'[digit]).join('');
  const rows = Array.from({ length: 100_000 }, (_, row) => [row, `${given[row % 7]} Mc${letters(row)}`]);
  fs.writeFileSync(join(cwd, 'large.csv'), csv([['No', 'Name'], ...rows]));
  const { page } = await open();
  await choose(page, join(cwd, 'large.csv'));
  const ended = page.workers()[0].waitForEvent('close');
  // In the page, so that the click comes while the work runs, however fast that is.
  const progress = page.evaluate(async () => {
    const text = document.getElementById('progress-text');
    document.getElementById('run').click();
    await new Promise((seen) => new MutationObserver(seen).observe(text, { childList: true }));
    document.getElementById('cancel').click();
    return text.textContent;
  });
  expect(await progress).toMatch(/^[\d,]+ rows read$/);
  await ended;
  await settled(page);
  expect(await page.innerText('#job-messages')).toBe('Cancelled.');
  expect(await page.isVisible('#result')).toBe(false);

  await runJob(page);
  expect(await page.innerText('#result-heading')).toBe('100,000 rows tidied');
  expect(await page.locator('#rows tbody tr').count()).toBe(50);
  await page.getByLabel('Page', { exact: true }).fill('1999');
  await page.getByRole('button', { name: 'Next' }).click();
  expect(await page.innerText('#shown-rows')).toBe('Rows 99,951 to 100,000 of 100,000');
  await page.evaluate(() => {
    document.querySelector('#save button').click();
    dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
  });
  expect(await page.innerText('#save-messages')).toBe('Cancelled.');
  await expectCommandsAnswer(page, ['annotate', 'large.csv']);
});
