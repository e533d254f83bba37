#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { register as registerRequire } from 'tsx/cjs/api';
import { register as registerImport } from 'tsx/esm/api';

// A checkout runs from its TypeScript, so that scraping needs no build. This file is not in the package.
const sourcePaths = fileURLToPath(new URL('../tsconfig.source.json', import.meta.url));
const isCheckout = existsSync(sourcePaths);
if (
  isCheckout &&
  /^(init|build|emit|package|diff|history|verify|download|nightly|release)$/.test(process.argv[2])
)
  await import('../../../scripts/ensure-driver.mjs');

// Before the hooks, which would double the time that it takes to load.
const built = isCheckout ? undefined : await import('../dist/cli.js');
// Pipelines are TypeScript, in projects of either module type.
registerImport(isCheckout ? { tsconfig: sourcePaths } : {});
registerRequire();
await (built ?? (await import('../src/cli.ts'))).run();
