import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/index.ts';

const REFERENCE = join(ROOT, 'docs/reference');

function expectCurrent(folder, { pages, undescribed }) {
  expect(undescribed, 'Give each a doc comment or a help text').toEqual([]);
  const committed = fs
    .readdirSync(join(REFERENCE, folder), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => [`${folder}/${file}`, fs.readFileSync(join(REFERENCE, folder, file), 'utf8')]);
  expect(Object.fromEntries(committed), 'Run `npm run reference`, and commit its pages').toEqual(pages);
}

test('the command reference is up to date, and every flag has a description', { tags: 'slow' }, async () => {
  const { commandReference } = await import('../scripts/reference/commands.ts');
  expectCurrent('cli', commandReference());
});

test('the API reference is up to date, and every export has a description', { tags: 'slow' }, async () => {
  const { apiReference } = await import('../scripts/reference/api.ts');
  expectCurrent('api', await apiReference());
});
