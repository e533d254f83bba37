// A dataset on a loopback site and in a real git repository, followed as its source changes.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { git, serve, tempFolder } from '../../../../test/support/index.ts';
import { compareWithRevision } from '../committed.ts';
import { cellsOf, csvRows, jsonList } from '../index.ts';
import { placesOf } from '../project.ts';
import { emitTo } from './emit.ts';
import { rowHistory } from './history.ts';
import { normalize } from './normalize.ts';
import { scrape } from './scrape.ts';

vi.spyOn(console, 'log').mockImplementation(() => {});
const column = (type) => ({ type, description: '', nullable: type === 'json' });

async function project(rows, read = () => null) {
  const site = await serve({});
  const root = tempFolder();
  git(root, 'init', '--initial-branch=main');
  const source = { id: 'list', title: 'L', credit: 'C', licence: 'MIT', origin: { url: site.url }, rows };
  const columns = { code: column('text'), berths: column('integer'), more: column('json') };
  const pipeline = {
    name: 'ports',
    title: 'Ports',
    licence: 'MIT',
    formatVersion: 1,
    sources: [source],
    tables: { ports: { description: '', columns, key: ['code'] } },
    normalize({ sift, add }) {
      sift(source, (row) => {
        if (row.code === 'XX') return { rule: 'a test row' };
        add('ports', { code: row.code, berths: cellsOf(row).integer('berths'), more: read(row) });
        return 'keep';
      });
    },
  };
  const located = { ...placesOf(root, 'ports'), pipeline };
  async function update(body) {
    site.routes['/'] = body;
    expect((await scrape([located], { acceptLoss: true })).failures).toEqual([]);
    const normalized = normalize(located);
    emitTo(located.artifacts, located, normalized, true);
    return normalized;
  }
  function commit(day = '2024-01-01') {
    git(root, 'add', '--all');
    git(root, 'commit', '--message=Data', `--date=${day}T12:00:00`);
  }
  return { located, source, update, commit };
}

test('a new column is named by each build and once by the diff, until it is ignored', async () => {
  const { located, source, update, commit } = await project(csvRows());
  expect((await update('code,berths,never read\nBY,1,x\n')).warnings).toEqual([]);
  commit();
  const grown = 'code,berths,never read,closed\nBY,1,x,no\nXX,0,x,no\n';
  expect((await update(grown)).warnings).toEqual([
    expect.stringMatching(/^list has a new field .*: "closed"\./),
  ]);
  expect(await compareWithRevision(located, 'HEAD')).toMatchObject({
    diff: [],
    unreadFields: ['list: "closed"'],
  });
  commit();
  expect((await update(`${grown}CK,2,x,no\n`)).warnings).toHaveLength(1);
  expect((await compareWithRevision(located, 'HEAD')).unreadFields).toEqual([]);
  source.ignoredFields = ['closed'];
  expect(normalize(located).warnings).toEqual([]);
});

test.each([
  ['not read', (row) => row.at.depth, ['at.tide']],
  ['read', (row) => row.at.tide ?? 0, undefined],
  ['stored inside a JSON column', (row) => row.at, undefined],
])('a new nested field that is %s', async (_, read, unreadFields) => {
  const { update } = await project(jsonList(), read);
  await update('[{"code":"BY","berths":1,"at":{"depth":3}}]');
  const { sources } = await update('[{"code":"BY","berths":1,"at":{"depth":3,"tide":4}}]');
  expect(sources[0].unreadFields).toEqual(unreadFields);
});

test('what an extractor passes over is named or listed', async () => {
  const rows = {
    extension: 'txt',
    read(text, page) {
      for (const field of text.match(/\w+/g)) page.unread?.(field);
      page.leaveOut?.('Total: 1', 'a total');
      return [{ code: 'BY', berths: 1 }];
    },
  };
  const { update } = await project(rows);
  await update('old');
  expect(await update('old new')).toMatchObject({
    sources: [{ unreadFields: ['new'], rows: { read: 2, kept: 1, rejected: 1 } }],
    rejects: [{ row: 'Total: 1', rule: 'a total' }],
  });
});

test('a curated file that is missing is named, with the folder that its path starts at', async () => {
  const { located } = await project(csvRows());
  located.pipeline.sources = [{ id: 'own', file: 'own.csv', rows: csvRows() }];
  expect(() => normalize(located)).toThrow(/"own" names "own.csv" as its file.*starts at pipelines\/ports\./);
});

test('history shows when a row came, changed, went and came back', async () => {
  const { located, update, commit } = await project(csvRows());
  const history = async (...asked) =>
    (await rowHistory(located, ...asked)).map((line) => line.replace(/ {2}\w+ {2}/, ' '));
  await expect(history(['BY'])).rejects.toThrow(/no commit has artifacts\/ports/);
  for (const [index, rows] of [
    'CK,1',
    "CK,1\nO'B,1",
    "CK,2\nO'B,1",
    "CK,2\nO'B,5",
    'CK,2',
    "O'B,6",
  ].entries()) {
    await update(`code,berths\n${rows}\n`);
    commit(`2024-01-0${index + 1}`);
  }
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  fs.writeFileSync(join(located.artifacts, 'ports.sqlite'), 'damaged');
  commit('2024-01-07');

  expect(await history(["O'B"])).toEqual([
    `2024-01-02 v1  added to ports: {"code":"O'B","berths":1,"more":null}`,
    '2024-01-04 v1  changed in ports: berths 1 -> 5',
    '2024-01-05 v1  removed from ports',
    `2024-01-06 v1  added to ports: {"code":"O'B","berths":6,"more":null}`,
  ]);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/2024-01-07.*damaged/));
  await expect(history(['CK', '1'])).rejects.toThrow(/key "CK" "1".*ports \(code\)/);
  await expect(history(['CK'], 'port')).rejects.toThrow(/a table "port"/);
});
