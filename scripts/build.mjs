// `npm run build`: Turbo, one run at a time. Options other than --accept-loss go to Turbo.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import './ensure-driver.mjs';

/** The nightly run builds one dataset at a time, with what depends on it, so that a broken one holds nothing back. */
function filterFor(pipeline) {
  if (!pipeline) return [];
  const manifest = `pipelines/${pipeline}/package.json`;
  // A pipeline that is no workspace has nothing downstream.
  if (!existsSync(manifest)) process.exit(0);
  return [`--filter=...${JSON.parse(readFileSync(manifest, 'utf8')).name}`];
}

/** Turbo's and npm's remarks about themselves. */
const CHATTER = /^\s*(?:• |$)|^\S+: (?:cache (?:hit|miss|bypass)|> |$)/;

const options = process.argv.slice(2);
const turbo = [
  createRequire(import.meta.url).resolve('turbo/bin/turbo'),
  ...['run', 'emit', 'build', ...filterFor(process.env.LITESETS_PIPELINE)],
  ...options.filter((option) => option !== '--accept-loss'),
];
const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: '1',
  LITESETS_NODE: process.version,
  ...(options.includes('--accept-loss') && { LITESETS_ACCEPT_LOSS: '1' }),
};

// Turbo restores cached outputs file by file, so two builds must not overlap. SQLite's lock is the
// system's own, which ends with this process however it ends.
process.removeAllListeners('warning');
const { Database } = await import('./sqlite.mjs');
mkdirSync('.turbo', { recursive: true });
const lock = new Database('.turbo/build.lock');
lock.exec('PRAGMA busy_timeout = 600000; BEGIN EXCLUSIVE');

const child = spawn(process.execPath, turbo, { stdio: ['inherit', 'pipe', 'pipe'], env });
for (const name of ['stdout', 'stderr']) {
  createInterface(child[name]).on('line', (line) => {
    if (!CHATTER.test(line)) process[name].write(`${line.replace(/^@litesets\/(?:pipeline-)?/, '')}\n`);
  });
}
process.exitCode = (await once(child, 'close'))[0] ?? 1;
lock.close();
