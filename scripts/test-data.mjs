// `npm run test:data [DATASET]`: the tests that new data can break, for the nightly run. Build first.
import { spawnSync } from 'node:child_process';

const [dataset = 'irish-surnames'] = process.argv.slice(2);
const carriers = {
  'irish-surnames': ['packages/names', 'packages/match', 'packages/lists', 'test/consumer', 'test/formats'],
};
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'unit', '--project', 'offline'];
const tests = [`pipelines/${dataset}/`, ...(carriers[dataset] ?? [])];

process.exitCode =
  spawnSync(process.execPath, [...vitest, '--passWithNoTests', ...tests], { stdio: 'inherit' }).status ?? 1;
