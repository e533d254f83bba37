// Captures each recipe of docs/reference/sources.md from a loopback site, and checks the first row that it promises.
import fs from 'node:fs';
import { join } from 'node:path';
import * as scrape from '@litesets/scrape';
import { writeWorkbook } from '@litesets/tables/workbook';
import { zipSync } from 'fflate';
import { afterAll, expect, test, vi } from 'vitest';
import * as exported from '../packages/litesets/src/extractors.ts';
import { ROOT, serve, tempFolder } from './support/index.ts';

const TSV = 'name\tcode\nAnn\t007\n';
const site = await serve({
  '/seats': '<table id=seats><tr><th>Name<th>Seat<tr><td><a href=/node/7>Ann</a><td>Cork</table>',
  '/members': `<div class=member data-id=7><a href=node/7>Ann</a><i class=role>Chair</i><i class=role>Whip</i></div>
    <li class=pager-next><a href="?page=1">Next</a>`,
  '/members?page=1': '<div class=member><a>Bo</a></div>',
  '/node/7': '<main><time datetime=1970-01-02>Friday</time></main>',
  '/people.tsv': TSV,
  '/pupils.csv': 'Pupils\nDistrict,Primary,\n,Boys,Girls\n# Oak,1,2\nAsh,120,131\nTotal,120,131\n',
  '/ferries.md': '## Summer\n\n| Route | Minutes |\n| --- | --- |\n| F1 | 25 |\n',
  '/paints.yml': 'ochre:\n  code: 007\n  tins: 4\n  tags: [warm]\n',
  '/passwd.txt': 'ann:7\n',
  '/people.xlsx': writeWorkbook(
    [
      ['name', 'code'],
      ['Ann', '007'],
    ],
    'People',
  ),
  '/all.zip': zipSync({ 'all/README': Buffer.from('Read me'), 'all/people.tsv': Buffer.from(TSV) }),
  '/types.json': '{"types":{"image/png":{"id":9007199254740993}}}',
  '/people.jsonl': '{"name":"Ann"}\n',
  '/people.xml': '<all><person id="7"><name>Ann</name><name>Áine</name></person></all>',
  '/words.dic': "Oak/S\nO'Hara/M\n",
  '/api': ({ method, headers }, response) =>
    response.end(
      method === 'POST' && headers.authorization === 'Bearer a-test-token'
        ? '{"results":[{"name":"Ann"}]}'
        : '{}',
    ),
});
vi.stubEnv('API_TOKEN', 'a-test-token');
const http = new scrape.HttpClient();
afterAll(() => http.close());

const manual = fs
  .readFileSync(join(ROOT, 'docs/reference/sources.md'), 'utf8')
  .replaceAll('https://example.org', site.url);
const evaluate = (code) =>
  new Function(...Object.keys(exported), `return ${code}`)(...Object.values(exported));

test.each(Array.from(manual.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code.split('// => ')))(
  'recipe %#',
  async (fields, first) => {
    const source = { id: 'recipe', licence: 'CC0-1.0', ...evaluate(`{ ${fields} }`) };
    const folder = join(tempFolder(), 'recipe');
    scrape.assertSource(source);
    await scrape.captureSource(source, folder, { http });
    expect(scrape.sourceRows(source, scrape.readSnapshot(folder))[0]).toEqual(evaluate(first));
  },
);
