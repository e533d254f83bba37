import fs from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isWorkbook } from '@litesets/tables';
import { readSheets } from '@litesets/tables/workbook';
import axe from 'axe-core';
import { parse } from 'csv-parse/sync';
import { afterEach, expect } from 'vitest';
import { browser } from './browser.ts';
import { command, ROOT, serve, tempFolder } from './index.ts';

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

export const settled = (page) => page.locator('#busy[hidden]').waitFor({ state: 'attached' });

export async function choose(page, path, picker = 'list') {
  await page.locator(`#${picker}-picker`).getByLabel('Choose a file').setInputFiles(path);
  await settled(page);
}

/** Presses a button as a user would find it: by its words, among those that are showing. */
export async function press(page, name, within = 'body') {
  await page.locator(within).getByRole('button', { name }).click();
  await settled(page);
}

export async function unfold(page, id) {
  if ((await page.getAttribute(`#${id}`, 'open')) === null) await page.click(`#${id} > summary`);
}

export async function select(page, label, value) {
  await page.getByLabel(label, { exact: true }).filter({ visible: true }).selectOption(value);
  await settled(page);
}

/** Runs one of the jobs that stand outside the flow. */
export async function runJob(page, name) {
  await unfold(page, 'other-jobs');
  await page.getByRole('radio', { name }).check();
  await page.click('#run');
  await settled(page);
}

export async function save(page, button = 'CSV', within = '#save') {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button, within)]);
  const path = await download.path();
  return { name: download.suggestedFilename(), bytes: fs.readFileSync(path), path };
}

/** The cells of a saved CSV file or of a workbook's first sheet, with the heading. */
export const gridOf = (bytes) =>
  isWorkbook(bytes)
    ? readSheets(bytes)[0].rows.map(({ cells }) => cells)
    : parse(bytes, { bom: true, relax_column_count: true });

/** The cells of a grid under one heading. */
export const columnOf = ([header, ...rows], heading) => rows.map((cells) => cells[header.indexOf(heading)]);

export async function commandsGrid(args, cwd, extension = '.csv') {
  const output = join(tempFolder(), `out${extension}`);
  const { code, stderr } = await command([...args, '-o', output], { cwd });
  expect(code, stderr).toBe(0);
  return gridOf(fs.readFileSync(output));
}

/** Each rule of axe that the page breaks, with the places. */
export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  // To preload, axe would fetch the style sheet, which the page's policy forbids.
  const { violations } = await page.evaluate(() =>
    window.axe.run({ preload: false, rules: { 'target-size': { enabled: true } } }),
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}
