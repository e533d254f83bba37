// `npm run reference`: writes the generated pages of docs/reference.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { apiReference } from './api.ts';
import { commandReference } from './commands.ts';

const folder = resolve(import.meta.dirname, '../../docs/reference');
const references = [await apiReference(), commandReference()];

for (const part of ['api', 'cli']) rmSync(join(folder, part), { recursive: true, force: true });
for (const { pages, undescribed } of references) {
  for (const [page, text] of Object.entries(pages)) {
    mkdirSync(dirname(join(folder, page)), { recursive: true });
    writeFileSync(join(folder, page), text);
  }
  for (const name of undescribed) console.error(`${name} has no description.`);
  if (undescribed.length > 0) process.exitCode = 1;
}
