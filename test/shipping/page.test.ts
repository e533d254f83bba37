import fs from 'node:fs';
import { delimiter, extname, join } from 'node:path';
import { sha256 } from '@litesets/files';
import { chromium } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { command, ROOT, serve, tempFolder } from '../support/index.ts';

const DIST = join(ROOT, 'packages/site/dist');
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
const files = fs.readdirSync(DIST, { recursive: true }).filter((file) => file !== 'data');
// Under a folder, as GitHub Pages serves a project.
const site = await serve(
  Object.fromEntries(
    files.map((file) => [
      `/project/${file}`,
      (_, response) =>
        response
          .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' })
          .end(fs.readFileSync(join(DIST, file))),
    ]),
  ),
);

const executablePath = ['chromium', 'google-chrome']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(fs.existsSync);
if (!executablePath) throw new Error('This test needs chromium or google-chrome on PATH.');
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
});
afterAll(() => browser.close());

async function open(viewport) {
  const page = await browser.newPage({ viewport });
  const problems = [];
  page.on('request', (request) => request.url().startsWith(site.url) || problems.push(request.url()));
  page
    .on('console', (message) => problems.push(message.text()))
    .on('pageerror', (error) => problems.push(error));
  await page.goto(`${site.url}/project/index.html`);
  return { page, problems };
}

test('works by keyboard alone, and loads nothing from elsewhere', async () => {
  const { page, problems } = await open();
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('SEAN O’SULLIVAN');
  expect(await page.innerText('#parts')).toMatch(/given\sSEAN\ssurname\sO'SULLIVAN/);
  expect(await page.innerText('#keys')).toContain('SULLIVAN SEAN O');
  expect(await page.innerText('#forms')).toContain('Ní Shúilleabháin');

  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await page.locator('#surnames tr').count()).toBe(50);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.type('osullivan');
  expect(await page.innerText('#surnames')).toMatch(/^O'Sullivan.*census-1990.*\nÓ Súilleabháin/s);
  expect(problems).toEqual([]);
});

test('fits a phone, and shows typed markup as text', async () => {
  const { page } = await open({ width: 320, height: 640 });
  await page.getByLabel('A whole name').fill(`<img/src=x> ${'long'.repeat(50)}`);
  expect(await page.innerText('#parts')).toContain('<img/src=x>');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('each download matches the checksum beside it, and the command can fetch from the page', async () => {
  const { page } = await open();
  const listed = await page.$$eval('.files tbody tr', (rows) =>
    rows.map((row) => [row.querySelector('a').href, row.querySelector('code').textContent]),
  );
  expect(listed[0][0]).toMatch(/\.sqlite$/);
  for (const [url, hash] of listed) expect(sha256(await (await page.request.get(url)).body())).toBe(hash);
  expect(
    (await command(['download', '--from', `${site.url}/project/data`], { cwd: tempFolder() })).code,
  ).toBe(0);
});
