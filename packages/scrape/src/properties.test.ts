import { gzipSync } from 'node:zlib';
import { load } from 'cheerio';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unpack } from './archive/unpack.ts';
import { Secrets } from './http/secrets.ts';
import { csvRows, htmlTable, jsonLines, jsonList, secret } from './index.ts';
import { keepElements } from './keep.ts';
import { Document } from './markup/document.ts';

const fewer = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 10) };
const cell = fc.string({ unit: fc.constantFrom(...'aÓ1*†[]<>&",;\t| ') }).map((text) => `x${text}x`);
const grid = fc
  .integer({ min: 1, max: 4 })
  .chain((width) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }),
  );
const names = (rows) => rows[0].map((_, column) => `c${column}`);

test('any table comes back from delimited text', () => {
  fc.assert(
    fc.property(
      grid,
      fc.constantFrom(',', ';', '\t', '|'),
      fc.constantFrom('\n', '\r\n'),
      (rows, delimiter, end) => {
        const line = (cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter);
        const text = [names(rows).join(delimiter), ...rows.map(line)].join(end);
        expect(csvRows('c0').read(text).map(Object.values)).toEqual(rows);
      },
    ),
    fewer,
  );
});

test('any table comes back from HTML, whatever is hidden in it', () => {
  const noise = fc.constantFrom(
    '',
    '<i hidden>9</i>',
    '<sup>[1]</sup>',
    '<!--9-->',
    '<b class=sortkey>9</b>',
  );
  fc.assert(
    fc.property(grid, noise, (rows, unseen) => {
      const td = (text) => `<td>${unseen}${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}${unseen}`;
      const html = `<table><tr><th>${names(rows).join('<th>')}${rows.map((cells) => `<tr>${cells.map(td).join('')}`).join('')}`;
      const seen = rows.map((cells) => cells.map((text) => text.replace(/\s+/g, ' ')));
      expect(htmlTable('table').read(html).map(Object.values)).toEqual(seen);
    }),
    fewer,
  );
});

test('any tag soup makes the tree that cheerio makes by default, and its tables can be read', () => {
  const tags = 'b p table tr td th thead tfoot a sup template svg script pre select option div'.split(' ');
  const pieces = [
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    '<td rowspan=0 colspan=2>',
    '<body a=1>',
    '<!--c-->',
    'x',
    ' ',
    '&amp;',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }), (soup) => {
      const html = `<html>${soup.join('')}`;
      expect(keepElements(new Document(html, 'html'), 'html')).toBe(`${load(html).html()}\n`);
      for (const row of htmlTable('table').read(html))
        expect(Object.values(row).join()).not.toMatch(/[\ufdd0-\ufdd2]|undefined/);
    }),
    fewer,
  );
});

test('no integer of JSON is rounded, and nothing else changes', () => {
  fc.assert(
    fc.property(
      fc.bigInt(),
      fc.string(),
      fc.double({ min: -1e15, max: 1e15, noNaN: true }),
      (id, text, real) => {
        const json = `{"id":${id},"text":${JSON.stringify(`${text}${id}`)},"real":${real}}`;
        for (const [row] of [jsonList().read(`[${json}]`), jsonLines().read(json)])
          expect([String(row.id), row.text, row.real]).toEqual([String(id), `${text}${id}`, real + 0]);
      },
    ),
    fewer,
  );
});

test('a packed file with one byte changed gives its own bytes or an error', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ minLength: 1 }),
      fc.boolean(),
      fc.nat(),
      fc.nat(255),
      async (bytes, isZip, at, flip) => {
        const packed = Buffer.from(isZip ? zipSync({ a: bytes }) : gzipSync(bytes));
        packed[4 + (at % (packed.length - 4))] ^= flip;
        const outcome = await unpack(packed).catch((error) => error);
        if (flip !== 0 && outcome instanceof Error)
          expect(outcome.message).toMatch(/damaged|limit|archive|password/);
        else expect(outcome.bytes).toEqual(Buffer.from(bytes));
      },
    ),
    fewer,
  );
});

test('a secret is masked however it is escaped', () => {
  fc.assert(
    fc.property(fc.string(), (middle) => {
      const value = `Z${middle.replaceAll('Z', 'é')}Z`;
      process.env.TEST_KEY = value;
      const secrets = new Secrets([secret('TEST_KEY')]);
      const url = encodeURIComponent(value);
      for (const form of [
        value,
        url,
        encodeURIComponent(url),
        JSON.stringify(value).slice(1, -1),
        `${new URLSearchParams({ '': value })}`.slice(1),
      ])
        expect(secrets.mask(form)).not.toContain('Z');
    }),
    fewer,
  );
});
