// Snapshots of many pages, and of a workbook. Never regenerate these fixtures: add a new version beside them.
import fs from 'node:fs';
import { join } from 'node:path';
import { readSnapshot } from '@litesets/scrape';
import { expect, test } from 'vitest';
import { ROOT, tempFolder } from './support/index.ts';

const FORMAT_2 = join(ROOT, 'test/fixtures/format-2');
const [pages, workbook] = ['pages', 'workbook'].map((name) => readSnapshot(join(FORMAT_2, name)));

test('snapshots of format 2 open whole', () => {
  expect(pages.text).toContain('Ó Sé');
  expect(pages.pages.map(({ encoding, detail }) => [encoding, detail])).toEqual([
    ['utf-8', undefined],
    ['windows-1252', undefined],
    ['utf-8', true],
    ['utf-8', true],
  ]);
  expect(workbook.pages[0].bytes).toEqual(fs.readFileSync(join(FORMAT_2, 'workbook/snapshot.xlsx')));
});

test.each([
  [
    'a changed page',
    (folder) => fs.appendFileSync(join(folder, 'page-2.html'), ' '),
    /differs from its record/,
  ],
  ['a missing page', (folder) => fs.rmSync(join(folder, 'page-2.html')), /is missing/],
  [
    'a shortened list',
    (folder) =>
      fs.writeFileSync(
        join(folder, 'record.json'),
        JSON.stringify({ ...pages.record, pages: pages.record.pages.slice(1) }),
      ),
    /list of pages/,
  ],
])('%s is refused', (_, damage, message) => {
  const folder = tempFolder();
  fs.cpSync(join(FORMAT_2, 'pages'), folder, { recursive: true });
  damage(folder);
  expect(() => readSnapshot(folder)).toThrow(message);
});
