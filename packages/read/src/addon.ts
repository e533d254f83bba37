// Finds and loads better-sqlite3, for a Node that has no SQLite of its own.
import type Addon from 'better-sqlite3';
import { DatasetError } from './errors.ts';
import { runningFile } from './runtime.ts';

const NAME = 'better-sqlite3';

function noDriver(problem: string, cause?: unknown): DatasetError {
  return new DatasetError(
    'DATASET_NO_DRIVER',
    `Node ${process.versions.node} needs ${NAME} to read a SQLite file, and ${problem}. Use Node 22.16 or later, or run ` +
      `\`npm install ${NAME}@12\` with install scripts allowed (it needs python3, make and a C++ compiler).`,
    cause,
  );
}

/**
 * Every copy within reach, nearest first. A package manager may put version 13 nearest,
 * and the version 12 that the user then adds to the project stands further up.
 */
function* installedCopies(load: NodeJS.Require): Generator<{ folder: string; major: number }> {
  const further = (load.resolve.paths(NAME) ?? []).map((modules) => `${modules}/${NAME}`);
  for (const place of [NAME, ...further]) {
    let manifest: string;
    try {
      manifest = load.resolve(`${place}/package.json`);
    } catch {
      continue;
    }
    yield {
      folder: manifest.slice(0, -'package.json'.length),
      major: Number.parseInt(load(manifest).version, 10),
    };
  }
}

type Open = (path: string, readonly: boolean) => Addon.Database;

function loadCopy(load: NodeJS.Require, folder: string, major: number): Open {
  try {
    const Database: typeof Addon = load(folder);
    // By path, which spares the first answer a search for the binary that takes longer than the answer.
    const nativeBinding = major < 13 ? load(`${folder}build/Release/better_sqlite3.node`) : undefined;
    // Version 13 loads its binary on first use.
    if (!nativeBinding) new Database(':memory:').close();
    return (path, readonly) => new Database(path, { readonly, nativeBinding });
  } catch (error) {
    throw noDriver('the installed copy does not load', error);
  }
}

export function loadAddon(): Open {
  // Version 12 does not load on Bun, and version 13 crashes it.
  if (process.versions.bun) {
    throw new DatasetError(
      'DATASET_NO_DRIVER',
      `Bun ${process.versions.bun} has no node:sqlite, so it cannot read a SQLite file. Run \`bun upgrade\`, or use Node 22.16 or later.`,
    );
  }
  const file = runningFile();
  if (!file) throw noDriver('this bundle cannot look for it');
  const load = process.getBuiltinModule('node:module').createRequire(file);
  let problem = 'it is not installed';
  for (const { folder, major } of installedCopies(load)) {
    // Version 13 needs Node-API 10. On Node 20, and on 22 before 22.14, it dies of a segmentation fault.
    if (major < 13 || Number(process.versions.napi) >= 10) return loadCopy(load, folder, major);
    problem = `the installed version ${major} needs Node 22.14`;
  }
  throw noDriver(problem);
}
