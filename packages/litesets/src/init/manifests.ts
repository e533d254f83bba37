import fs from 'node:fs';
import { dirname, join } from 'node:path';

export interface Manifest {
  type?: string;
  packageManager?: string;
  workspaces?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export const readText = (path: string): string => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '');

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readText(join(folder, 'package.json')).replace(/^\ufeff/, '') || '{}');

/** The workspace that the project belongs to, if there is one at or below `top`, and otherwise the project. */
export function installRoot(project: string, top: string): string {
  const hasOwnLock = fs
    .readdirSync(project)
    .some((file) => /^(?:package-lock|pnpm-lock|yarn\.lock|bun\.lock)/.test(file));
  for (let folder = project; !hasOwnLock; folder = dirname(folder)) {
    if (readManifest(folder).workspaces || fs.existsSync(join(folder, 'pnpm-workspace.yaml'))) return folder;
    if (folder === top || folder === dirname(folder)) break;
  }
  return project;
}
