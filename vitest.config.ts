import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,pipelines,bench,test}/**/*.test.ts'],
    // Many tests start real processes and servers.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
