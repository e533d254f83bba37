import { join, resolve } from 'node:path';
import type { InlineConfig } from 'tsdown';

/** How both installable packages are bundled. `home` is the package's folder. */
export const bundlingOf = (home: string): InlineConfig => ({
  config: false,
  cwd: home,
  tsconfig: resolve(import.meta.dirname, '../tsconfig.json'),
  outDir: join(home, 'dist'),
  target: 'es2023',
  clean: false,
  hash: false,
  fixedExtension: false,
  logLevel: 'warn',
  dts: false,
  checks: { pluginTimings: false },
  deps: { onlyBundle: false },
});
