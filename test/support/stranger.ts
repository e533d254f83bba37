// For tests that act in a stranger's project: without this checkout's npm settings, and with the registry.
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, run, tempFolder } from './index.ts';

for (const name of Object.keys(process.env))
  if (/^npm_config_(ignore_scripts|local_prefix|omit)/.test(name)) delete process.env[name];

export async function succeed(command, args, cwd, env = {}) {
  const result = await run(command, args, {
    cwd,
    env: { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', ...env },
  });
  expect(result.code, result.stdout + result.stderr).toBe(0);
  return result;
}

/** The folder that has their commands. */
export async function installRuntimes(...specs) {
  // These packages fetch their binaries in an install script, which npm 12 runs only if it is allowed.
  const allowScripts = Object.fromEntries(specs.map((spec) => [spec.split('@')[0], true]));
  const cwd = tempFolder({ 'package.json': JSON.stringify({ allowScripts }) });
  await succeed('npm', ['install', ...specs], cwd);
  return join(cwd, 'node_modules/.bin');
}

/** Gives a PATH with these tools in front. On Node 22 no install compiles the driver. */
export const pathWith = async (...specs) =>
  `${await installRuntimes(...specs)}${delimiter}${process.env.PATH}`;

/** The tarball of a package of this repository. */
export async function pack(name) {
  const folder = tempFolder();
  await succeed('npm', ['pack', '--workspace', `packages/${name}`, '--pack-destination', folder], ROOT);
  return join(folder, fs.readdirSync(folder)[0]);
}
