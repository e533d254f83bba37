import { defineConfig } from 'vitest/config';

// Many tests start real processes and servers.
const patient = { testTimeout: 1_800_000, hookTimeout: 600_000, setupFiles: ['test/support/setup.ts'] };
// The package's own entry is its build.
const alias = [{ find: /^litesets$/, replacement: `${import.meta.dirname}/packages/litesets/src/index.ts` }];
// Node loads built code far faster than Vite transforms it.
const BUILT = /\/packages\/[^/]+\/dist\//;
// Only for tests in test/. A unit test must be quick.
const tags = [{ name: 'slow', description: 'Left out of `npm test`, and run by `npm run test:slow`.' }];
const project = (name: string, include: string, more = {}) => ({
  resolve: { alias },
  test: { ...patient, name, include: [include], ...more },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      // From source, with no build. Sharing modules between files loads the dataset once.
      project('unit', '{packages,pipelines}/*/src/**/*.test.ts', { isolate: false }),
      // What crosses packages, on the built ones.
      project('offline', 'test/*.test.ts', { tags, isolate: false, server: { deps: { external: [BUILT] } } }),
      // These need a browser and the npm registry.
      project('shipping', 'test/shipping/*.test.ts'),
    ],
  },
});
