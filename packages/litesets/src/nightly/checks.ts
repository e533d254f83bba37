import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Places } from '../project.ts';
import { $ } from '../shell.ts';

const CAUSE_LINES = 60;

/** Shows the script's output as it comes, and repeats the end of it in the error. */
async function runScript({ root, name }: Places, script: string, ...values: string[]): Promise<void> {
  const command = ['npm run', script, ...values].join(' ');
  console.log(`${name}: ${command}`);
  const env = { ...process.env, LITESETS_PIPELINE: name };
  const running = $({ cwd: root, env, nothrow: true, quiet: true })`npm run --silent ${script} -- ${values}`;
  for (const stream of [running.stdout, running.stderr])
    stream.on('data', (chunk) => process.stdout.write(chunk));
  const { ok, stdall } = await running;
  const end = stripVTControlCharacters(stdall).trim().split('\n').slice(-CAUSE_LINES);
  if (!ok) throw new Error([`\`${command}\` failed.`, ...end].join('\n').trim());
}

/** Runs the project's own scripts on a dataset that changed. */
export async function runChecks(places: Places): Promise<void> {
  const manifest = join(places.root, 'package.json');
  const { scripts = {} } = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {};
  if (scripts.build) await runScript(places, 'build');
  if (scripts['test:data']) await runScript(places, 'test:data', places.name);
  // What `npm init` writes always fails.
  else if (scripts.test && !scripts.test.includes('no test specified')) await runScript(places, 'test');
}
