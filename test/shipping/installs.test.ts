// Both tarballs and a generated package, with each package manager as it comes, and then in bundles.
import fs from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { browser } from '../support/browser.ts';
import { litesets, node, serve, tempFolder, writeFiles } from '../support/index.ts';
import { pack, pathWith, succeed } from '../support/stranger.ts';

const PORTS = 'code,name,berths\nBY,Byre Harbour,12\nAV,Avon Quay,3\n';
const USE = `import { parseName } from 'irish-surnames';
import { findDuplicates } from 'irish-surnames/lists';
import { ports } from 'ports';
const twins = findDuplicates([{ name: "Ann O'Grady" }, { name: 'OGRADY, ANN' }]);
console.log([parseName('Ann OGRADY').core, twins.groups.length, ports.get('BY').berths, ports.where({ berths: 3 })[0].code].join());`;
const ANSWER = 'GRADY,1,12,AV';
const SQL = `const [names, ports] = [require('irish-surnames'), require('ports')];
console.log(names.datasetInfo().name, ports.openDataset().value('SELECT count(*) FROM ports'));`;

const PATH = await pathWith('node@22', 'pnpm', 'bun');
const shell = (line, cwd) => succeed('sh', ['-c', line], cwd, { PATH });
const newProject = () =>
  tempFolder({ 'package.json': '{ "name": "user" }', 'use.mjs': USE, 'sql.cjs': SQL, 'quays.csv': PORTS });

async function generatePackage() {
  const cwd = tempFolder({ 'package.json': '{}', 'ports.csv': PORTS });
  for (const command of ['init ports --from ports.csv --licence CC0-1.0', 'build', 'package ports'])
    expect(await litesets(command.split(' '), { cwd })).toMatchObject({ code: 0 });
  await succeed('npm', ['pack', './dist/ports'], cwd);
  return join(cwd, 'ports-1.0.1.tgz');
}

const [toolchain, names, ports] = [
  await pack('litesets'),
  await pack('irish-surnames'),
  await generatePackage(),
];

test.each([
  ['npm', 'npm install', 'node', 'npx'],
  ['pnpm', 'pnpm add', 'node', 'pnpm exec'],
  ['Bun', 'bun add', 'bun', 'bun run'],
])('%s installs all three with no script, and they work', async (_, add, runtime, exec) => {
  const cwd = newProject();
  const { stdout, stderr } = await shell(`${add} ${toolchain} ${names} ${ports}`, cwd);
  expect(stdout + stderr).not.toMatch(/script|gyp|blocked/i);
  expect((await shell(`${runtime} use.mjs && ${runtime} sql.cjs`, cwd)).stdout).toBe(
    `${ANSWER}\nirish-surnames 2\n`,
  );
  expect((await shell(`${exec} irish-surnames check OGRADY`, cwd)).stdout).toContain("O'Grady");
  await shell(
    `${exec} litesets init quays --from quays.csv && ${exec} litesets build && ${exec} litesets package quays`,
    cwd,
  );
  expect(fs.existsSync(join(cwd, 'dist/quays/dist/quays.sqlite'))).toBe(true);

  // The same folder on the Node that runs these tests, which version 13 of the driver would crash if it is Node 20.
  expect(await node(['use.mjs'], { cwd })).toEqual({ code: 0, stdout: `${ANSWER}\n`, stderr: '' });
});

test('a generated package brings no other package, and says how to add the driver if Node needs it', async () => {
  const cwd = newProject();
  await succeed('npm', ['install', ports], cwd);
  expect(fs.readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'ports',
  ]);
  const { stdout, stderr } = await node(['-p', "require('ports').datasetInfo().name"], { cwd });
  expect(stdout + stderr).toMatch(
    process.getBuiltinModule('node:sqlite') ? /^ports\n$/ : /npm install better-sqlite3@12/,
  );
});

describe('in a bundle', async () => {
  const cwd = newProject();
  await succeed('npm', ['install', '--omit=optional', names, ports], cwd);
  const entry = join(cwd, 'use.mjs');
  const esbuild = (options) =>
    buildSync({ entryPoints: [entry], bundle: true, write: false, ...options }).outputFiles[0].text;
  async function vite(options, more) {
    const settings = { write: false, rolldownOptions: { input: entry }, ...options };
    return (await build({ root: cwd, configFile: false, logLevel: 'error', build: settings, ...more }))
      .output[0].code;
  }

  test.each([
    ['esbuild, as an ES module', 'mjs', () => esbuild({ platform: 'node', format: 'esm' })],
    ['esbuild, as CommonJS', 'cjs', () => esbuild({ platform: 'node', format: 'cjs' })],
    ['Vite', 'mjs', () => vite({ ssr: true }, { ssr: { noExternal: true } })],
    ['Bun', 'mjs', async () => (await shell('bun build use.mjs --target node', cwd)).stdout],
  ])('by %s, they answer on a server with no node_modules', async (_, extension, bundle) => {
    const file = `server.${extension}`;
    const server = writeFiles(tempFolder(), { [file]: await bundle() });
    expect(await node([file], { cwd: server })).toEqual({ code: 0, stdout: `${ANSWER}\n`, stderr: '' });
  });

  test.each([
    ['esbuild', () => esbuild({ minify: true })],
    ['Vite', () => vite()],
  ])('by %s, they answer in Chromium', async (_, bundle) => {
    const code = await bundle();
    const send = (type, body) => (_, response) =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
    const site = await serve({
      '/': send('text/html', '<link rel="icon" href="data:,"><script type="module" src="app.js"></script>'),
      '/app.js': send('text/javascript', code),
    });
    const page = await browser.newPage();
    const said = new Promise((done) => page.on('console', (line) => done(line.text())).on('pageerror', done));
    await page.goto(site.url);
    expect(await said).toBe(ANSWER);
  });
});
