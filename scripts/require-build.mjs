// Runs before `npm pack` and `npm publish`, in the package's folder. The notices are the last file that a build writes.
import { existsSync } from 'node:fs';

if (!existsSync('dist/THIRD-PARTY-NOTICES.md')) {
  console.error('This package is not built. Run `npm run build` before `npm pack`.');
  process.exit(1);
}
