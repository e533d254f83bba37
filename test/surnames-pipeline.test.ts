import fs from 'node:fs';
import { join } from 'node:path';
import { createNames } from '@litesets/match';
import { beforeAll, describe, expect, test } from 'vitest';
import { litesetsInProcess } from './support/in-process.ts';
import { ARTIFACTS, litesets, ROOT, readFolder, serve, tempFolder } from './support/index.ts';
import { GAOIS, GRENHAM } from './support/invented-sources.ts';
import { names as before, lexiconOf } from './support/names.ts';

function copyOfPipeline() {
  const cwd = tempFolder();
  for (const part of ['pipelines/irish-surnames', 'raw/irish-surnames'])
    fs.cpSync(join(ROOT, part), join(cwd, part), { recursive: true });
  fs.symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  return cwd;
}

async function build(cwd, env) {
  expect(await litesets(['build'], { cwd, env })).toMatchObject({ code: 0 });
  return join(cwd, 'artifacts/irish-surnames');
}

test('another folder, time zone, locale and order of rows give the committed bytes', {
  tags: 'slow',
}, async () => {
  const cwd = copyOfPipeline();
  const curated = join(cwd, 'pipelines/irish-surnames/curated');
  for (const file of fs.readdirSync(curated)) {
    const [header, ...rows] = fs.readFileSync(join(curated, file), 'utf8').trimEnd().split('\n');
    fs.writeFileSync(join(curated, file), `\ufeff${[header, ...rows.reverse()].join('\r\n')}`);
  }
  const built = await build(cwd, { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' });
  expect(readFolder(built).SHA256SUMS).toBe(readFolder(ARTIFACTS).SHA256SUMS);
});

test('a gate stops a common name of another origin from becoming known', { tags: 'slow' }, async () => {
  const cwd = copyOfPipeline();
  fs.appendFileSync(join(cwd, 'pipelines/irish-surnames/curated/prefixless-names.csv'), 'Jackson\n');
  const { code, stderr } = await litesets(['build'], { cwd });
  expect(code).toBe(1);
  expect(stderr).toContain('surnames.surname must not have Jackson');
});

describe('after a first capture of grenham and gaois', () => {
  let [names, files] = [];
  beforeAll(async () => {
    const cwd = copyOfPipeline();
    const site = await serve({ '/grenham': GRENHAM, '/gaois': GAOIS });
    for (const id of ['grenham', 'gaois']) {
      fs.rmSync(join(cwd, 'raw/irish-surnames', id), { recursive: true, force: true });
      const scraped = await litesetsInProcess(['scrape', '--source', id, '--from', `${site.url}/${id}`], {
        cwd,
      });
      expect(scraped).toMatchObject({ code: 0 });
    }
    const built = await build(cwd);
    names = createNames(lexiconOf(join(built, 'irish-surnames.sqlite')));
    files = (name) => fs.readFileSync(join(built, name), 'utf8');
  });

  /** Whether matchNames, the index and the keys find it. */
  const ways = (query, surname) => [
    names.matchNames({ surname: query }, { surname }).outcome !== 'different',
    names.createNameIndex([`Ann ${surname}`]).search(`Ann ${query}`).length > 0,
    names.queryKeys(`Ann ${query}`).some((key) => names.searchKeys(`Ann ${surname}`).includes(key)),
  ];

  test.each([
    ['OZORRAN', "O'Zorran"],
    ['o zelby', "O'Zelby"],
    ['OZIMMICK', "O'Zimmick"],
    ['Ní Dhromchadáin', 'Ó Dromchadáin'],
    ['Brastigan', 'Brastigan'],
    ['McBrogler', 'MacBrogler'],
    ['Hurlaban', 'Hurlaban'],
    ['Ní Urlabáin', 'Ó hUrlabáin'],
    ['Ó Maolsprochta', 'Ó Maolsprochta'],
    ['Bóst', 'Bóst'],
    ...['Olson', 'Odom', 'Oden', 'Bost', 'Dorn', 'Fiontán'].map((name) => [name, undefined]),
  ])('%s is looked up as %s', (name, surname) => expect(names.lookup(name)?.surname).toBe(surname));

  test('the usual forms come first, and those of known names stay', () => {
    expect(names.lookup('Brastigan')).toMatchObject({
      irish: ['Ó Brastagáin', 'Ó Brastaghain'],
      sources: ['gaois'],
    });
    expect(['Murphy', 'Drollan', 'Quellister'].map((name) => names.irishForms(name).male)).toEqual([
      'Ó Murchú',
      'Ó Drólláin',
      'Ó Brastagáin',
    ]);
    expect(names.lookup('Ó Murchú').english[0]).toBe('Murphy');
  });

  test.each([
    ['Anderson', 'Mac Sarbacáin'],
    ['Pemberton', 'Mac Sarbacáin'],
    ['Threadgill', 'Mac Sarbacáin'],
    ['WHITAKER', 'Mac Sarbacáin'],
    ['Owens', 'Ó Brastagáin'],
    ['Ogden', 'Ó Sarbóg'],
    ['Gwendolyn', 'Ó Sarbóg'],
    ['Zarvelle', 'de Zarbhal'],
    ['de Zarvel', 'de Zarbhal'],
    ['Fintonby', 'Fiontán'],
    ['Fistwell', 'Dorn'],
    ['Boastwick', 'Bóst'],
  ])('%s has the Irish form %s, and is not Irish for that', (name, male) => {
    expect(names.irishForms(name).male).toBe(male);
    expect(names.matchNames({ surname: name }, { surname: male }).outcome).toBe('translation');
    expect(ways(name, names.irishForms(name).daughter)).toEqual([true, true, true]);
    expect([names.isKnownIrishSurname(name), names.isLikelyIrishSurname(name), names.lookup(name)]).toEqual([
      false,
      false,
      undefined,
    ]);
  });

  test('a name that only has the letters of another gets nothing from it', () => {
    expect(names.irishForms("O'Gden")).toBeUndefined();
    expect(names.matchNames({ surname: 'Bost' }, { surname: 'Boastwick' }).outcome).toBe('different');
    expect(names.parseName('Fiontán').given).toBe('Fiontán');
  });

  test.each([
    [
      ['Ó Drólláin', 'Ní Dhrólláin', "O'Drollan"],
      ['Mac Drólláin', 'Nic Dhrólláin', 'McDrollan'],
    ],
    [
      ['Ó Flórnaigh', "O'Florney", 'Florney'],
      ['Mag Fhlórnaigh', 'McGlorney', 'Glorney', 'Maglorney'],
    ],
    [
      ['Ó Smeartáin', "O'Smartan"],
      ['Mac Smeartáin', 'McSmartan'],
    ],
    [['Ó Treallúin'], ['McTralloon']],
  ])('%j do not find %j', (oNames, macNames) => {
    for (const o of oNames)
      for (const mac of macNames)
        expect([...ways(o, mac), ...ways(mac, o)], `${o} and ${mac}`).not.toContain(true);
  });

  test.each([
    ['Ó Drólláin', "O'Drollan"],
    ['Nic Dhrólláin', 'McDrollan'],
    ['Ó Drólláin', 'Drollan'],
    ['Mac Drólláin', 'Drollan'],
    ['Mag Fhlórnaigh', 'Maglorney'],
    ['Mac Smeartáin', 'Smartan'],
    ['Nic Sprochta Ghlais', 'Sproughtlash'],
  ])('%s and %s find each other', (irish, english) => {
    expect([...ways(irish, english), ...ways(english, irish)]).not.toContain(false);
  });

  test('only alike forms of one family become variants', () => {
    const rows = files('surname_variants.csv').split(/\r?\n/);
    const captured = rows.filter((row) => row.includes('gaois')).map((row) => row.split(',', 2).join(' '));
    expect(captured).toEqual(['Brastigan Brastagan', 'Glorney Maglorney', 'McGlorney Maglorney']);
  });

  test('dropped forms and the licence are on record', () => {
    expect(files('rejects.csv')).toMatch(/without Hurl 2: not shaped/);
    expect(files('rejects.csv')).toContain("O'Lson,grenham,a look-alike");
    expect(files('ATTRIBUTION.md')).toContain('Copyright (c) 2020 Dublin City University');
  });

  test.each([
    ['Ann Ozorran', 'Zorran'],
    ['Walter O Zelby', "O'Zelby"],
    ['Walter O Zelby', 'Ozelby'],
    ['Aoife Ni Bhrastagain', 'Brastigan'],
    ['Nic Bhroigleir', 'Mac Bróigléir'],
    ['Ann Pemberton', 'Nic Sharbacáin'],
  ])('the keys stored before for %s are found by %s', (stored, query) => {
    expect(before.searchKeys(stored).filter((key) => names.queryKeys(query).includes(key))).not.toEqual([]);
  });
});
