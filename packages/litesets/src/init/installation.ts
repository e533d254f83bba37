// How the nightly workflow installs the project, with litesets in it, in a fresh clone.
import fs from 'node:fs';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { ignoredAmong, slashed } from './gitignore.ts';
import { installRoot, readManifest } from './manifests.ts';
import { findPackageManager, NPM, type PackageManager } from './package-manager.ts';

export interface Installation {
  manager: PackageManager;
  version: string;
  /** Where the commands run. */
  folder: string;
  commands: string[];
  /** The tarball that litesets comes from, where it must be committed, and its bytes if it is a new copy. */
  tarball?: { path: string; copy?: Buffer };
  warning?: string;
}

const FIELDS = ['dependencies', 'devDependencies'] as const;

const HIDE_CHANGES = [
  '# The nightly run refuses a changed checkout, so git is told to pass over what the install wrote.',
  'git ls-files -z --modified :/ | xargs -0 -r git update-index --assume-unchanged',
  'git ls-files --others --exclude-standard --directory --full-name :/ >> "$(git rev-parse --git-path info/exclude)"',
];

function findDependency(folders: string[]): { folder: string; field: string; spec: string } | undefined {
  for (const folder of folders) {
    for (const field of FIELDS) {
      const spec = readManifest(folder)[field]?.litesets;
      if (spec) return { folder, field, spec };
    }
  }
  return undefined;
}

/** npm and pnpm write `file:` before a path, and Bun and Yarn may not. */
const localPath = (spec: string): string | undefined =>
  /^(?:file:|link:|portal:|(?=\.{1,2}[\\/]|\/|[a-z]:[\\/]|[^:]+\.tgz$))(.+)/i.exec(spec)?.[1];

export function planInstallation(project: string, top: string): Installation {
  const root = installRoot(project, top);
  const { manager, version } = findPackageManager(root);
  const locks = manager.lockFiles.filter((file) => fs.existsSync(join(root, file)));
  const isLocked = locks.length > ignoredAmong(root, locks).length;
  const isClean = manager === NPM || (isLocked && !manager.leaves);
  const commands = [isLocked ? manager.install : manager.installUnlocked, ...(isClean ? [] : HIDE_CHANGES)];
  const plain = { manager, version, folder: root, commands };

  const dependency = findDependency([project, root]);
  if (!dependency)
    return {
      ...plain,
      warning:
        'package.json does not list litesets, so the nightly workflow cannot run it. Install litesets in this project.',
    };
  const local = localPath(dependency.spec);
  if (!local) return plain;
  const path = resolve(dependency.folder, local);
  const isTarball = fs.statSync(path, { throwIfNoEntry: false })?.isFile();
  const isInClone = !isAbsolute(local) && !slashed(top, path).startsWith('../');
  if (isInClone) return isTarball ? { ...plain, tarball: { path } } : plain;
  if (!isTarball)
    return {
      ...plain,
      warning: `litesets comes from ${local}, which the nightly workflow cannot reach. Install it from a tarball in this repository.`,
    };

  const copy = `vendor/${basename(path).replace(/[^\w.-]/g, '-')}`;
  return {
    ...plain,
    folder: dependency.folder,
    tarball: { path: join(dependency.folder, copy), copy: fs.readFileSync(path) },
    commands:
      manager === NPM
        ? [`npm install --no-save ./${copy}`]
        : [
            `npm pkg set ${dependency.field}.litesets=file:./${copy}`,
            manager.installUnlocked,
            ...HIDE_CHANGES,
          ],
  };
}
