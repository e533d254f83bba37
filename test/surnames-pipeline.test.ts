import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  ARTIFACTS,
  command,
  jsonLines,
  litesets,
  node,
  ROOT,
  readFolder,
  serve,
  tempFolder,
} from './support/index.ts';

function copyOfPipeline() {
  const cwd = tempFolder();
  for (const part of ['pipelines/irish-surnames', 'raw/irish-surnames'])
    fs.cpSync(join(ROOT, part), join(cwd, part), { recursive: true });
  fs.symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  return cwd;
}

async function build(cwd, env) {
  for (const step of ['normalize', 'emit'])
    expect(await litesets([step], { cwd, env })).toMatchObject({ code: 0 });
  return join(cwd, 'artifacts/irish-surnames');
}

test('another folder, time zone, locale and order of rows give the committed bytes', async () => {
  const cwd = copyOfPipeline();
  const curated = join(cwd, 'pipelines/irish-surnames/curated');
  for (const file of fs.readdirSync(curated)) {
    const [header, ...rows] = fs.readFileSync(join(curated, file), 'utf8').trimEnd().split('\n');
    fs.writeFileSync(join(curated, file), `\ufeff${[header, ...rows.reverse()].join('\r\n')}`);
  }
  const built = await build(cwd, { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' });
  expect(readFolder(built).SHA256SUMS).toBe(readFolder(ARTIFACTS).SHA256SUMS);
});

// Invented names, in the shapes that the two sites use.
const item = (name) => `<li class="list-group-item">${name}</li>`;
const GRENHAM = `<html><p>Prose</p><ul class="list-group">${['OʼZorran', 'O " Zelby', "O' ZIMMICK", 'Ó Dromchadáin', "O'Lson", "O'Dom", "O'Den", 'Oakes', 'O 1'].map(item).join('')}</ul></html>`;
const list = (language, kind, ...forms) =>
  `<surnames-${language}-${kind}>${forms.map((form) => `<surname-${language}><form>${form}</form></surname-${language}>`).join('')}</surnames-${language}-${kind}>`;
const cluster = (...lists) => `<cluster><title>A title</title>${lists.join('')}</cluster>`;
const GAOIS = `<?xml version="1.0" encoding="utf-8"?><clusters>${[
  cluster(
    list('irish', 'main', 'Ó Brastagáin'),
    list('irish', 'historical', 'Ó Brastaghain'),
    list('irish', 'alternative'),
    list('english', 'main', 'Brastigan', 'Owens'),
  ),
  cluster(
    list('irish', 'main', 'Ó Brastagáin', 'Mac Bróigléir'),
    list('english', 'main', 'Murphy'),
    list('english', 'alternative', "O'Brastigan", 'MacBrogler'),
  ),
  cluster(),
].join('')}</clusters>`;

test('a first capture of grenham and gaois reaches the answers with no change of code', async () => {
  const cwd = copyOfPipeline();
  const site = await serve({ '/grenham': GRENHAM, '/gaois': GAOIS });
  for (const id of ['grenham', 'gaois']) {
    fs.rmSync(join(cwd, 'raw/irish-surnames', id), { recursive: true, force: true });
    expect(await litesets(['scrape', '--source', id, '--from', `${site.url}/${id}`], { cwd })).toMatchObject({
      code: 0,
    });
  }
  const built = await build(cwd);
  const env = { IRISH_SURNAMES_DATASET: join(built, 'irish-surnames.sqlite') };

  const inputs = [
    'OZORRAN',
    'o zelby',
    'OZIMMICK',
    'Ní Dhromchadáin',
    'Brastigan',
    'McBrogler',
    'Olson',
    'Owens',
    'Odom',
    'Oden',
  ];
  const answers = jsonLines((await command(['check', '--json', ...inputs], { env })).stdout);
  expect(answers.map(({ surname }) => surname)).toEqual([
    "O'Zorran",
    "O'Zelby",
    "O'Zimmick",
    'Ó Dromchadáin',
    'Brastigan',
    'MacBrogler',
    ...Array(4),
  ]);
  expect(answers[4]).toMatchObject({ irish: ['Ó Brastagáin', 'Ó Brastaghain'], sources: ['gaois'] });
  expect(fs.readFileSync(join(built, 'rejects.csv'), 'utf8')).toMatch(
    /without Owens.*O'Lson,grenham,a look-alike/s,
  );

  // Keys stored before these names were known are found by queries after.
  const { searchKeys } = await import('irish-surnames');
  const pairs = [
    ['Ann Ozorran', 'Zorran'],
    ['Walter O Zelby', "O'Zelby"],
    ['Walter O Zelby', 'Ozelby'],
    ['Aoife Ni Bhrastagain', 'Brastigan'],
    ['Nic Bhroigleir', 'Mac Bróigléir'],
  ];
  const script = `const names = require('irish-surnames');
    console.log(JSON.stringify([names.irishForms('Murphy').male, ...${JSON.stringify(pairs)}.map(([, query]) => names.queryKeys(query))]))`;
  const [usualForm, ...sought] = JSON.parse((await node(['-e', script], { cwd: ROOT, env })).stdout);
  expect(
    pairs.filter(([stored], index) => !searchKeys(stored).some((key) => sought[index].includes(key))),
  ).toEqual([]);
  expect(usualForm).toBe('Ó Murchú');
});
