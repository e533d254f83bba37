// `npm run build`: Turbo, one run at a time. Options other than --accept-loss go to Turbo.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import './ensure-driver.mjs';

const require = createRequire(import.meta.url);

// Turbo restores cached outputs file by file, so two builds must not overlap. SQLite's lock is the
// system's own, which ends with this process however it ends.
mkdirSync('.turbo', { recursive: true });
const lock = new (require('better-sqlite3'))('.turbo/build.lock', { timeout: 600_000 });
lock.exec('BEGIN EXCLUSIVE');

const options = process.argv.slice(2);
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', LITESETS_NODE: process.version };
if (options.includes('--accept-loss')) env.LITESETS_ACCEPT_LOSS = '1';
const turbo = [
  require.resolve('turbo/bin/turbo'),
  'run',
  'emit',
  'build',
  ...options.filter((option) => option !== '--accept-loss'),
];
process.exitCode = spawnSync(process.execPath, turbo, { stdio: 'inherit', env }).status ?? 1;
lock.close();
