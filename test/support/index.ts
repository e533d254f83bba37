import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'packages/irish-surnames/bin/irish-surnames.js');
export const LITESETS = join(ROOT, 'packages/litesets/bin/litesets.js');
export const BUILT_BIN = join(ROOT, 'test/support/bin');
export const ARTIFACTS = join(ROOT, 'artifacts/irish-surnames');

const cleanups = [];

/** setup.ts runs this after each test file. */
export async function cleanUp() {
  for (const cleanup of cleanups.splice(0)) await cleanup();
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function tempFolder(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'litesets-test-')));
  cleanups.push(() => fs.rmSync(folder, { recursive: true, force: true }));
  return writeFiles(folder, files);
}

/** The files of a flat folder, for comparing states. */
export const readFolder = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'latin1')]),
  );

/** A loopback server. A route is a body or a handler, and can be changed later; any other path is a 404. */
export async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers, at: Date.now() });
    const route = routes[request.url];
    if (typeof route === 'function') route(request, response);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  cleanups.push(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, routes, requests };
}

export function run(command, args, { input = '', env, ...options } = {}) {
  return new Promise((done) => {
    const settings = { maxBuffer: 2 ** 30, env: { ...process.env, ...env }, ...options };
    const child = execFile(command, args, settings, (error, stdout, stderr) =>
      done({ code: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

export const node = (args, options) => run(process.execPath, args, options);
export const command = (args, options) => node([COMMAND, ...args], options);
export const litesets = (args, options) => node([join(BUILT_BIN, 'litesets'), ...args], options);
export const litesetsFromSource = (args, options) => node([LITESETS, ...args], options);
export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

export function commitAll(folder) {
  git(folder, 'init', '--initial-branch=main');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--message=Start');
  return folder;
}

/** A git repository with the project's files as they are now. */
export function copyOfProject() {
  const folder = tempFolder();
  const generated = /(^|\/)(\.git|node_modules|dist|build|\.turbo)$/;
  fs.cpSync(ROOT, folder, { recursive: true, filter: (path) => !generated.test(path.slice(ROOT.length)) });
  return commitAll(folder);
}
