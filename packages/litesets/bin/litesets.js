#!/usr/bin/env node
// The toolchain and the pipelines run from their TypeScript, so scraping needs no build.
import { register } from 'tsx/esm/api';

register();
await import('../src/cli.ts');
