#!/usr/bin/env node
// The toolchain and the pipelines run from their TypeScript, so scraping needs no build.
import { register } from 'tsx/esm/api';

if (/^(build|emit|diff|verify|nightly|release)$/.test(process.argv[2]))
  await import('../../../scripts/ensure-driver.mjs');
register();
await import('../src/cli.ts');
