import { join } from 'node:path';
import { openDataset } from '@litesets/read';
import { expect, test } from 'vitest';

const path = join(import.meta.dirname, '../../../artifacts/sqlite-releases/sqlite-releases.sqlite');

test('every release has a day of the calendar, and version 3 starts in 2004', () => {
  const dataset = openDataset({ path, mode: 'per-query' });
  expect(dataset.all("SELECT * FROM releases WHERE date IS NOT date(date, '+0 days')")).toEqual([]);
  expect(dataset.value("SELECT min(date) FROM releases WHERE version GLOB '3.*'")).toMatch(/^2004-/);
});
