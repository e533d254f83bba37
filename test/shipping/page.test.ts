import { sha256 } from '@litesets/files';
import { expect, test } from 'vitest';
import { command, tempFolder } from '../support/index.ts';
import { open, press, runJob, site } from '../support/page.ts';

test('tries a name, and tells what a field holds', async () => {
  const { page } = await open();
  const name = page.getByLabel('A whole name');
  await name.fill('SEAN O’SULLIVAN');
  expect(await page.innerText('#parts')).toMatch(/First name\sSEAN\sSurname\sO'SULLIVAN/);
  expect(await page.innerText('#keys')).toContain('SULLIVAN SEAN O');
  expect(await page.innerText('#forms')).toContain('Ní Shúilleabháin');
  await name.fill('OSULLIVAN, SEAN');
  expect(await page.innerText('#keys')).toMatch(/^Tidy\sSean O'Sullivan\n/);
  await name.fill('Nuala Breen née Hanley (Treasurer)');
  expect(await page.innerText('#parts')).toMatch(/Surname at birth\sHanley\sNote\s.*Treasurer/);
  await name.fill('Tom and Nuala Breen');
  expect(await page.innerText('#kind')).toBe('Several people');
  expect(await page.locator('#parts dl').count()).toBe(2);
  await name.fill('Hanley Motors Ltd');
  expect(await page.innerText('#kind')).toContain('organisation');
  await name.fill('N/A');
  expect(await page.innerText('#kind')).toContain('placeholder');
});

test('compares two names, strict and fuzzy', async () => {
  const { page } = await open();
  await page.getByLabel('One name', { exact: true }).fill('Margaret Doyle');
  await page.getByLabel('The other name').fill('Peggy Doyle');
  expect(await page.innerText('#strict-match')).toContain('No match');
  expect(await page.innerText('#fuzzy-match')).toMatch(/^A match.*nickname, score 0\.\d\d.*Peggy/is);
});

test('browses from the commonest surnames', async () => {
  const { page } = await open();
  const first = await page.locator('#surnames td:first-child').allInnerTexts();
  expect(first).toEqual(expect.arrayContaining(['Murphy', 'Kelly', 'Ryan', "O'Brien"]));
  await page.getByRole('button', { name: 'Show more' }).click();
  expect(await page.locator('#surnames tr').count()).toBe(50);
  await page.getByLabel('Search, in English').fill('osullivan');
  expect(await page.innerText('#surnames')).toMatch(/^O'Sullivan.*census-1990.*\nÓ Súilleabháin/s);
});

test('fits a phone, and shows typed markup as text', async () => {
  const { page } = await open('disk', { viewport: { width: 320, height: 640 } });
  await page.getByLabel('A whole name').fill(`<img/src=x> ${'long'.repeat(50)}`);
  expect(await page.innerText('#keys')).toMatch(/<img\/src=x>/i);
  await press(page, 'Try an example');
  for (const job of ['Split the names', 'Matching names']) {
    await runJob(page, job);
    expect(await page.locator('#job-rows td').count()).toBeGreaterThan(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }
});

test('each download matches the checksum beside it, and the command can fetch from the page', async () => {
  const { page } = await open('server');
  const listed = await page.$$eval('.files tbody tr', (rows) =>
    rows.map((row) => [row.querySelector('a').href, row.querySelector('code').textContent]),
  );
  expect(listed[0][0]).toMatch(/\.sqlite$/);
  for (const [url, hash] of listed) expect(sha256(await (await page.request.get(url)).body())).toBe(hash);
  expect(
    (await command(['download', '--from', `${site.url}/project/data`], { cwd: tempFolder() })).code,
  ).toBe(0);
  const notices = await page.getByRole('link', { name: 'the software' }).evaluate(({ href }) => href);
  expect(await (await page.request.get(notices)).text()).toMatch(/## @e965\/xlsx.*Apache.*## fflate/s);
});
