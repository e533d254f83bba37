import { defineConfig } from 'vitest/config';

// Many tests start real processes and servers.
const patient = { testTimeout: 1_800_000, hookTimeout: 600_000, setupFiles: ['test/support/setup.ts'] };
// The package's own entry is its build.
const alias = [{ find: /^litesets$/, replacement: `${import.meta.dirname}/packages/litesets/src/index.ts` }];
const project = (name: string, include: string) => ({
  resolve: { alias },
  test: { ...patient, name, include: [include] },
});

export default defineConfig({
  test: {
    projects: [
      // From source, with no build.
      project('unit', '{packages,pipelines}/*/src/**/*.test.ts'),
      // What crosses packages, on the built ones.
      project('offline', 'test/*.test.ts'),
      // These need a browser and the npm registry.
      project('shipping', 'test/shipping/*.test.ts'),
    ],
  },
});
