import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Database } from '../../../scripts/sqlite.mjs';
import { DATASET, lexiconOf } from '../../../test/support/names.ts';

const folder = fs.mkdtempSync(join(tmpdir(), 'lexicon-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const FORMAT_1 = join(import.meta.dirname, '../../../test/fixtures/format-1');

test('given forms and surname variants are sections', () => {
  const lexicon = lexiconOf(DATASET);
  expect(lexicon.section('givenForms').split('\n')).toContain('Patrick\tPaddy\tpet');
  expect(lexicon.section('surnameVariants')).toMatch(/^[CK]avanagh\t[CK]avanagh$/m);
});

test.each(['givenForms', 'surnameVariants', 'equivalents', 'headings'])(
  '%s is empty in a file from before its table',
  (section) => {
    const path = join(folder, `${section}.sqlite`);
    const database = new Database(path);
    database.exec(fs.readFileSync(join(FORMAT_1, 'irish-surnames.sql'), 'utf8'));
    database.close();
    expect(lexiconOf(path).section(section)).toBe('');
    expect(() => lexiconOf(join(FORMAT_1, 'artifact/specimen.sqlite')).section(section)).toThrow(
      /is not the irish-surnames dataset/,
    );
  },
);
