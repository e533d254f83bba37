import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');
export const COMMAND = resolve(ROOT, 'packages/irish-surnames/bin/irish-surnames.js');
export const probe = (name: string): string => resolve(ROOT, 'bench/probes', name);

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] as number;

type Contender<Input> = [inputs: readonly Input[], work: (input: Input) => unknown];

/** Microseconds a call for each contender: its best of 15 passes. They take turns, so a busy moment hits them alike. */
export function perCall<Input>(...contenders: Contender<Input>[]): number[] {
  const best = contenders.map(() => Infinity);
  for (let pass = 0; pass < 15; pass++) {
    contenders.forEach(([inputs, work], index) => {
      const start = performance.now();
      for (const input of inputs) work(input);
      best[index] = Math.min(best[index] as number, ((performance.now() - start) * 1000) / inputs.length);
    });
  }
  return best;
}

export interface ProcessCost {
  seconds: number;
  megabytes: number;
}

function run(
  command: string,
  options: string[],
  output: 'pipe' | 'ignore',
): { seconds: number; stdout: string; stderr: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command, options, {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: ['ignore', output, 'pipe'],
  });
  if (status !== 0) throw new Error(`${command} ${options.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

/** Wall time and peak memory of a Node process, whose output is thrown away. */
export function nodeCost(...options: string[]): ProcessCost {
  const { seconds, stderr } = run(
    process.execPath,
    ['--require', probe('peak-memory.cjs'), ...options],
    'ignore',
  );
  return { seconds, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

/** What a probe prints, as JSON. */
export function nodeReport<Report>(...options: string[]): Report {
  return JSON.parse(run(process.execPath, options, 'pipe').stdout);
}

export const npmSeconds = (...options: string[]): number => run('npm', options, 'ignore').seconds;
