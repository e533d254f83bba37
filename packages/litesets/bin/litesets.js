#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// A checkout runs from its TypeScript, so that scraping needs no build. This file is not in the package.
const tsconfig = fileURLToPath(new URL('../tsconfig.source.json', import.meta.url));
const isCheckout = existsSync(tsconfig);
if (isCheckout) {
  if (/^(init|build|emit|package|diff|history|verify|download|nightly|release)$/.test(process.argv[2]))
    await import('../../../scripts/ensure-driver.mjs');
  // Pipelines may stand in projects of either module type.
  (await import('tsx/esm/api')).register({ tsconfig });
  (await import('tsx/cjs/api')).register();
}
await (await import(isCheckout ? '../src/cli.ts' : '../dist/cli.js')).run();
