// The SQLite file that a package carries beside its code.
import { DatasetError } from './errors.ts';
import { hasNodeModules, runningFile } from './runtime.ts';

/** Where the file is, or would be. It never throws, since a package calls it as it loads, in any runtime. */
export function carriedPath(file: string): string {
  const code = hasNodeModules() && runningFile();
  return code ? process.getBuiltinModule('node:path').join(code, '..', file) : file;
}

/** An installed package has its checksums beside its code, and a bundle has not. */
const isBundled = (): boolean => !process.getBuiltinModule('node:fs').existsSync(carriedPath('SHA256SUMS'));

/** Runs `open`, and says so if the file at `path` is missing because a bundler left it behind. */
export function openCarried<Opened>(packageName: string, path: string, open: () => Opened): Opened {
  try {
    return open();
  } catch (error) {
    const isMissing = error instanceof DatasetError && (error.cause as { code?: string })?.code === 'ENOENT';
    if (!isMissing || !isBundled()) throw error;
    throw new DatasetError(
      'DATASET_MISSING',
      `SQL needs the SQLite file of ${packageName}, and a bundle does not carry it. Mark ${packageName} as external in the bundler, or copy the file to ${path}.`,
      error.cause,
    );
  }
}
