import { existsSync, realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';

/** Resolves a path that a manifest names, and refuses one that leaves `folder`, also through a link. */
export function resolveInside(folder: string, name: string): string {
  const root = realpathSync(folder);
  const path = resolve(root, name);
  if (!(existsSync(path) ? realpathSync(path) : path).startsWith(root + sep)) {
    throw new Error(`"${name}" points outside ${folder}. Restore the manifest that names it.`);
  }
  return path;
}
