import { defineConfig } from 'vitest/config';

// Many tests start real processes and servers.
const patient = { testTimeout: 1_800_000, hookTimeout: 600_000, setupFiles: ['test/support/setup.ts'] };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...patient,
          name: 'offline',
          include: ['{packages,pipelines}/*/src/**/*.test.ts', 'test/*.test.ts'],
        },
      },
      // These need a browser and the npm registry.
      { test: { ...patient, name: 'shipping', include: ['test/shipping/*.test.ts'] } },
    ],
  },
});
