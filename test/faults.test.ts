import fs from 'node:fs';
import { join } from 'node:path';
import { currentDirectory } from '@litesets/files';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { ARTIFACTS, COMMAND, node, ROOT, readFolder, run, serve, tempFolder } from './support/index.ts';

/** Bundled once, because each of these scripts is started dozens of times. */
function script(contents) {
  const folder = tempFolder();
  fs.symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const outfile = join(folder, 'script.cjs');
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    outfile,
    bundle: true,
    platform: 'node',
    external: ['better-sqlite3', 'node-sqlite3-wasm'],
    define: { 'import.meta.filename': '__filename' },
  });
  return outfile;
}

const site = await serve({
  '/old': 'old\n'.repeat(9000),
  '/new': 'new\n'.repeat(9000),
  ...Object.fromEntries(
    ['irish-surnames.sqlite', 'SHA256SUMS'].map((file) => [
      `/${file}`,
      fs.readFileSync(join(ARTIFACTS, file)),
    ]),
  ),
});

const scrape = script(`import { captureSource, HttpClient, wordList } from '@litesets/scrape';
  const http = new HttpClient();
  captureSource({ id: 'words', origin: { url: '${site.url}/' + process.argv[3] }, rows: wordList() }, process.argv[2], { http }).finally(() => http.close());`);
const emit = script(`import { emitArtifact } from '@litesets/emit';
  import { specimenBuild } from './test/support/frozen.ts';
  emitArtifact(process.argv[2], { ...specimenBuild(), version: process.argv[3] === 'old' ? 1 : 2 });`);
const download = (target, state) =>
  state === 'old'
    ? [
        '-e',
        "fs.mkdirSync(process.argv[1]); fs.writeFileSync(process.argv[1] + '/irish-surnames.sqlite', 'old')",
        target,
      ]
    : [COMMAND, 'download', '--from', site.url, '--to', target];

/** What a reader finds: hidden files are a dead writer's, and the next run clears them. */
const visible = (target) =>
  JSON.stringify(
    Object.entries(readFolder(currentDirectory(target))).filter(([name]) => !name.startsWith('.')),
  );

describe.each([
  ['scrape', (...args) => [scrape, ...args]],
  ['emit', (...args) => [emit, ...args]],
  ['download', download],
])('%s', (name, argsFor) => {
  const [old, fresh] = [join(tempFolder(), 'target'), join(tempFolder(), 'target')];
  beforeAll(async () => {
    await node(argsFor(old, 'old'));
    fs.cpSync(old, fresh, { recursive: true });
    await node(argsFor(fresh, 'new'));
  });

  function startFromOld() {
    const target = join(tempFolder(), 'target');
    fs.cpSync(old, target, { recursive: true });
    return target;
  }

  async function expectRecovery(target) {
    expect([visible(old), visible(fresh)].indexOf(visible(target))).not.toBe(-1);
    expect((await node(argsFor(target, 'new'))).code).toBe(0);
    expect(visible(target) === visible(fresh)).toBe(true);
    expect([fs.readdirSync(join(target, '..')), fs.readdirSync(target)]).toEqual([
      ['target'],
      fs.readdirSync(fresh),
    ]);
  }

  test.each(['kill', 'full'])(
    'survives "%s" at every change to the disk',
    { tags: 'slow' },
    async (fault) => {
      expect(visible(old) === visible(fresh)).toBe(false);
      for (let point = 1; ; point++) {
        const target = startFromOld();
        const env = { FAULT: fault, FAULT_AT: point, FAULT_FOLDER: join(target, '..') };
        const { code, stderr } = await node(
          ['--require', join(ROOT, 'test/support/sabotage.cjs'), ...argsFor(target, 'new')],
          { env },
        );
        if (code === 0) return expect(point).toBeGreaterThan(3);
        expect(fault === 'kill' ? code : stderr).toMatch(fault === 'kill' ? 'SIGKILL' : /no (room|space)/i);
        await expectRecovery(target);
      }
    },
  );

  test('survives a real refusal to write more', { tags: name === 'emit' ? [] : ['slow'] }, async () => {
    const target = startFromOld();
    const { stderr } = await run('sh', [
      '-c',
      'ulimit -f 8; exec "$@"',
      'sh',
      process.execPath,
      ...argsFor(target, 'new'),
    ]);
    expect(stderr).toMatch(/No room to write/);
    await expectRecovery(target);
  });

  test('survives running six times at once', { tags: 'slow' }, async () => {
    const target = startFromOld();
    const results = await Promise.all(Array.from({ length: 6 }, () => node(argsFor(target, 'new'))));
    expect(results.filter(({ code }) => code !== 0)).toEqual([]);
    await expectRecovery(target);
  });
});
