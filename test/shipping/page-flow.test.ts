import fs from 'node:fs';
import { join } from 'node:path';
import { readSheets } from '@litesets/tables/workbook';
import { expect, test } from 'vitest';
import { exampleMembers, examplePayments } from '../../packages/site/src/list/example.ts';
import { command, tempFolder, writeFiles } from '../support/index.ts';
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
  unfold,
} from '../support/page.ts';
import { workbookOf } from '../support/workbooks.ts';

const MEMBERS = await exampleMembers().text();
const [HEADER, ...LINES] = MEMBERS.trim().split('\n');
const fee = (v) => ({ v, z: '0.00' });
const cwd = tempFolder({
  'members.csv': MEMBERS,
  'reordered.csv': [HEADER, ...LINES.toReversed()].join('\n'),
  'payments.csv': await examplePayments().text(),
  'club.xlsx': workbookOf({
    Members: {
      rows: [
        ['Name', 'Email', 'Fee'],
        ['COLM HANLEY', 'colm@example.com', null],
        ['Nuala Breen', 'nuala@example.com', fee(15)],
        ['Hanley, Colm', 'colm@example.com', fee(12.5)],
      ],
    },
    Rates: {
      rows: [
        ['Year', 'Rate'],
        [2026, 40],
      ],
    },
  }),
});

async function withExample(options) {
  const { page } = await open('disk', options);
  await press(page, 'Try an example');
  return page;
}

const cleanNames = (page) => page.locator('#clean-rows td.name').allInnerTexts();
const savedGrid = async (page, within) => gridOf((await save(page, 'CSV', within)).bytes);

test('the example goes from a messy list to the one that the command makes with the same answers', async () => {
  const page = await withExample();
  expect(await page.innerText('#tidy-summary')).toBe('Tidied 6 names.');
  expect(
    await page.locator('#changes tr', { hasText: 'OBrien' }).locator('.now mark').allInnerTexts(),
  ).toEqual(["O'Brien"]);
  expect(await page.innerText('#duplicates-summary')).toMatch(
    /^3 people .* 2 pairs of rows need your answer/,
  );
  expect(await page.locator('#list-pair mark').allInnerTexts()).toEqual([
    '18 Chapel Lane',
    'Tuam',
    '3 The Quay',
    'Galway',
  ]);
  expect(columnOf(await savedGrid(page), 'May be the same as line').filter(Boolean)).toEqual([
    '10',
    '4',
    '15',
    '12',
  ]);

  await press(page, 'Different people');
  await press(page, 'Same person');
  expect(await page.innerText('#duplicates-summary')).toMatch(/^4 people .* Nothing is left to settle/);
  expect(await page.innerText('#save-summary')).toBe('The clean list has 10 rows, down from 14.');
  await unfold(page, 'list-answers');
  const answers = await save(page, 'Save my answers', '#list-answers');
  writeFiles(cwd, { 'answers.csv': answers.bytes });

  const [header, ...rows] = await savedGrid(page);
  const [, ...expected] = await commandsGrid(['merge', 'members.csv', '--decisions', 'answers.csv'], cwd);
  expect(header.join()).toBe(`${HEADER},Original lines,Other details found`);
  expect(rows).toEqual(expected.map((cells) => cells.slice(0, -1)));
  expect(rows.map(String)).toContainEqual(
    expect.stringMatching(/^Pieter van der Heide,9 Marina.*089 555 0150/),
  );

  await page.getByLabel('Keep a record').uncheck();
  await select(page, 'Order of the rows', "By surname, O'Brien under O");
  const sorted = await savedGrid(page);
  expect(sorted[0].join()).toBe(HEADER);
  expect(columnOf(sorted, 'Name').slice(0, 4)).toEqual([
    'Tom and Nuala Breen',
    'Pat Cusack',
    'Pat Cusack',
    'Pieter van der Heide',
  ]);
  expect(await page.innerText('#clean')).not.toMatch(/--\w|[a-z]_[a-z]|particle/i);
});

test('a tidied name, a join and an answer can each be undone, and the right address can be chosen', async () => {
  const page = await withExample();
  await press(page, 'Undo line 13');
  expect(await page.innerText('#tidy-summary')).toBe('Tidied 5 names. You kept 1 as written.');
  expect(columnOf(await savedGrid(page), 'Name')).toEqual(
    expect.arrayContaining(['tom and nuala breen', "Seán O'Brien"]),
  );
  await press(page, 'Undo all');
  await press(page, 'Tidy line 13');
  expect(await cleanNames(page)).toEqual(expect.arrayContaining(['Tom and Nuala Breen', "SEÁN O'BRIEN"]));
  expect(await page.locator('#save .message').count()).toBe(0);

  await press(page, 'Use these details : line 11');
  const orla = (await savedGrid(page)).find(([name]) => name === 'Orla Tierney');
  expect(orla[1]).toBe('25 Castle Park, Roscrea');
  expect(orla.join()).toContain('Address: 7 Mill Road, Nenagh (line 7)');

  await press(page, /Keep apart.*Orla/);
  expect(await cleanNames(page)).toEqual(expect.arrayContaining(['Orla Hanley', 'Orla Tierney']));
  await press(page, 'Undo', '#list-last');
  expect(await cleanNames(page)).not.toContain('Orla Hanley');

  await press(page, 'Same person');
  expect(await cleanNames(page)).toHaveLength(10);
  await unfold(page, 'list-answers');
  await press(page, 'Undo', '#list-answers');
  expect(await cleanNames(page)).toHaveLength(11);
  expect(await page.innerText('#list-pair')).toMatch(/2 pairs left.*McDonagh/is);
});

test("the command's decisions file loads, and holds for the list in another order", async () => {
  expect((await command(['merge', 'members.csv', '--review', 'review.csv'], { cwd })).code).toBe(0);
  const review = fs.readFileSync(join(cwd, 'review.csv'), 'utf8');
  writeFiles(cwd, { 'decided.csv': review.replaceAll('\r\n,', '\r\nsame,') });
  const { page } = await open();
  await choose(page, join(cwd, 'reordered.csv'));
  await unfold(page, 'list-answers');
  const load = async (file) => {
    await page.setInputFiles('#list-load-answers', join(cwd, file));
    await settled(page);
  };
  await load('payments.csv');
  expect(await page.getByRole('alert').innerText()).toContain('not a file of answers');
  await load('decided.csv');
  expect(await page.innerText('#list-answers')).toContain('Loaded 2 answers');
  expect(await page.isVisible('#list-pair')).toBe(false);
  expect(await cleanNames(page)).toHaveLength(9);

  // The same file, mended and chosen again, keeps its answers. Another starts afresh.
  await choose(page, join(cwd, 'reordered.csv'));
  expect(await cleanNames(page)).toHaveLength(9);
  await choose(page, join(cwd, 'members.csv'));
  expect(await cleanNames(page)).toHaveLength(11);
});

test('a column can be left out of the comparison', async () => {
  const page = await withExample();
  await unfold(page, 'evidence');
  for (const name of ['Born', 'Phone', 'Email']) await page.getByRole('checkbox', { name }).uncheck();
  const ignored = ['--ignore', 'Born', '--ignore', 'Phone', '--ignore', 'Email'];
  const lines = columnOf(await savedGrid(page), 'Original lines');
  expect(lines).toEqual(
    columnOf(await commandsGrid(['merge', 'members.csv', ...ignored], cwd), 'source_lines'),
  );
  expect(lines).not.toContain('7; 11');
  expect(await page.innerText('#evidence-summary')).toBe(
    'Rows are compared by their names and by “Address”.',
  );
});

test('a second list shows who paid and who did not, as link does', async () => {
  const page = await withExample();
  await page.getByLabel('Keep a record').uncheck();
  await unfold(page, 'step-link');
  await press(page, 'Try the example payments');
  expect(await page.innerText(':focus')).toMatch(/^Found 4 of your 11 people.* did not find 5. The other 2/);
  await press(page, 'Same person', '#step-link');
  expect(await page.isVisible('#second-pair')).toBe(false);

  const everyone = await savedGrid(page, '#link-save');
  expect(everyone[0].join()).toBe(
    `${HEADER},In example payments,Paid by,Email (example payments),Amount,Paid on`,
  );
  expect(columnOf(everyone, 'Amount').slice(0, 3)).toEqual(['€40', '€20; €20', '']);
  await page.getByRole('radio', { name: 'Only on the second' }).check();
  expect(columnOf(await savedGrid(page, '#link-save'), 'Paid by')).toEqual(['Colm Devlin']);

  await unfold(page, 'second-answers');
  writeFiles(cwd, {
    'clean.csv': (await save(page)).bytes,
    'paid.csv': (await save(page, 'Save my answers', '#second-answers')).bytes,
  });
  await command(
    ['link', 'payments.csv', 'clean.csv', '--decisions', 'paid.csv', '--unmatched', 'unpaid.csv'],
    { cwd },
  );
  await page.getByRole('radio', { name: 'Only on your list' }).check();
  const unpaid = await savedGrid(page, '#link-save');
  expect(unpaid).toEqual(gridOf(fs.readFileSync(join(cwd, 'unpaid.csv'))));
  expect(unpaid).toHaveLength(7);

  // An answer about duplicates reaches the comparison, and so does a wrong match that is refused.
  await press(page, 'Same person', '#step-duplicates');
  expect(await page.innerText('#count-missing')).toBe('5 rows');
  await unfold(page, 'matches');
  await press(page, /is not Orla Tierney/);
  expect(await page.innerText('#link-rows')).toContain('Orla Tierney');
});

test("the user's workbook is saved with its numbers, its sheets and no programmers' headings", async () => {
  const { page } = await open();
  await choose(page, join(cwd, 'club.xlsx'));
  const { name, bytes } = await save(page, 'Excel');
  const [members, rates] = readSheets(bytes);
  expect([name, members.name, rates.name]).toEqual(['club-clean.xlsx', 'Members', 'Rates']);
  expect(gridOf(bytes)).toEqual([
    ['Name', 'Email', 'Fee', 'Original lines'],
    ['Colm Hanley', 'colm@example.com', '12.50', '2; 4'],
    ['Nuala Breen', 'nuala@example.com', '15.00', '3'],
  ]);
  expect(members.typedCells[2].get('12.50')).toEqual({ value: 12.5, format: '0.00' });
  expect(await page.innerText('#save')).toContain('also has your other sheets: “Rates”');
});

test.each([
  ['names', 'COLM HANLEY\nbreen, nuala\n', ['Colm Hanley', 'Nuala Breen']],
  ['cells', 'Surname\tFirst name\tTown\nHANLEY\tCOLM\tEnnis\n', ['Colm', 'Hanley']],
])('pasted %s are a list', async (_, text, names) => {
  const { page } = await open();
  await press(page, 'Paste a list');
  await page.keyboard.insertText(text);
  await press(page, 'Use this list');
  expect(await cleanNames(page)).toEqual(names);
  expect((await save(page)).name).toBe('pasted list-clean.csv');
});

test('cleans a list by keyboard alone', async () => {
  const { page } = await open();
  async function tabTo(selector) {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press('Tab');
      if (await page.evaluate((selector) => document.activeElement.matches(selector), selector)) return;
    }
    throw new Error(`The Tab key does not reach ${selector}.`);
  }
  async function type(key) {
    await page.keyboard.press(key);
    await settled(page);
  }
  const chooser = page.waitForEvent('filechooser');
  await tabTo('#list-file');
  await page.keyboard.press('Space');
  await (await chooser).setFiles(join(cwd, 'members.csv'));
  await settled(page);
  expect(await page.innerText(':focus')).toBe('Check the tidied names');
  await type('s');
  expect(await page.innerText('#list-pair-count')).toBe('2 pairs left');

  await tabTo('#list-same');
  await type('l');
  expect(await page.innerText('#list-pair')).toContain('van der Heide');
  await type('s');
  await type('s');
  expect(await page.innerText(':focus')).toMatch(/^Mary McDonagh \(line 4\) .* are the same person/);
  await type('u');
  await type('d');
  expect(await page.innerText(':focus')).toContain('are different people');
  await tabTo('#save button');
  const download = page.waitForEvent('download');
  await page.keyboard.press('Enter');
  expect((await download).suggestedFilename()).toBe('members-clean.xlsx');
  expect(gridOf(fs.readFileSync(await (await download).path()))).toHaveLength(11);
});

test('answers given faster than the list is merged are all in the saved file', async () => {
  const page = await withExample();
  const download = page.waitForEvent('download');
  await page.evaluate(() => {
    for (const selector of ['#list-same', '#list-same', '#save button + button'])
      document.querySelector(selector).click();
  });
  expect(gridOf(fs.readFileSync(await (await download).path()))).toHaveLength(10);
});

test('a long merge is given up when a later answer makes it useless', async () => {
  const page = await withExample();
  const [slow] = page.workers();
  // A worker that never answers stands for a long merge.
  await slow.evaluate(() => {
    self.postMessage = () => {};
  });
  const ended = slow.waitForEvent('close');
  await page.click('#list-same');
  await press(page, 'Same person');
  await ended;
  expect(await cleanNames(page)).toHaveLength(9);
});

test.each([
  [390, 'light'],
  [1280, 'dark'],
])('at %i pixels in %s colours, every step fits and axe finds nothing', async (width, colorScheme) => {
  const { page } = await open('disk', { viewport: { width, height: 800 }, colorScheme });
  await press(page, 'Paste a list');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Try an example');
  await press(page, 'Same person');
  for (const id of ['list-details', 'list-answers', 'evidence', 'step-link']) await unfold(page, id);
  await press(page, 'Try the example payments');
  for (const id of ['second-details', 'matches', 'second-answers']) await unfold(page, id);
  await runJob(page, 'Matching names');
  await save(page);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});
