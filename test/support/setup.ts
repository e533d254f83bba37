import fc from 'fast-check';
import { afterAll, vi } from 'vitest';
import { cleanUp } from './index.ts';

// The next test file may run in the same process.
afterAll(async () => {
  vi.unstubAllEnvs().restoreAllMocks();
  await cleanUp();
});

// The tests also run inside the nightly job, and must not see its repository, token or flags.
for (const name of Object.keys(process.env)) {
  if (/^(GITHUB_|GH_|GIT_|LITESETS_|IRISH_SURNAMES_)/.test(name)) delete process.env[name];
}

// `npm run fuzz` draws a new seed, which a failure prints. FUZZ_SEED repeats it.
fc.configureGlobal(
  process.env.npm_lifecycle_event === 'fuzz'
    ? { numRuns: Number(process.env.FUZZ_RUNS ?? 200_000), seed: Number(process.env.FUZZ_SEED ?? Date.now()) }
    : { numRuns: 500, seed: 1916 },
);
