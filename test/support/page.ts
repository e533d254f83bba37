import fs from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect } from 'vitest';
import { browser } from './browser.ts';
import { ROOT, serve } from './index.ts';

const DIST = join(ROOT, 'packages/site/dist');
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
const files = fs.readdirSync(DIST, { recursive: true }).filter((file) => file !== 'data');
// Under a folder, as GitHub Pages serves a project.
export const site = await serve(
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
const FOLDERS = { disk: pathToFileURL(DIST).href, server: `${site.url}/project` };

// No test may leave an error, a breach of the page's policy, or a request to anywhere else.
const problems = [];
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(problems.splice(0)).toEqual([]);
});

/** From `disk` the network is off from the start. `loaded` lists the page's own files as they are asked for. */
export async function open(from = 'disk', options = {}) {
  const page = await browser.newPage({ offline: from === 'disk', ...options });
  const folder = FOLDERS[from];
  const loaded = [];
  page.setDefaultTimeout(180_000);
  page.on('request', (request) => {
    const url = request.url();
    if (url.startsWith(folder)) loaded.push(url.slice(folder.length + 1));
    else if (!url.startsWith('blob:')) problems.push(url);
  });
  page.on('console', (message) => /Failed to load/.test(message.text()) || problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error));
  await page.goto(`${folder}/index.html`);
  return { page, loaded };
}

export const settled = (page) => page.locator('#busy').waitFor({ state: 'hidden' });

export async function choose(page, path) {
  await page.getByLabel('Choose a file').setInputFiles(path);
  await settled(page);
}

export async function select(page, label, value) {
  await page.getByLabel(label, { exact: true }).selectOption(value);
  await settled(page);
}

export async function runJob(page, name) {
  if (name) await page.getByRole('radio', { name }).check();
  await page.click('#run');
  await settled(page);
}

export async function save(page, button = 'CSV') {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('#save').getByRole('button', { name: button }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
}
