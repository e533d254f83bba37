// Which package manager a project uses, and the commands by which a workflow does as the project does.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { readManifest, readText } from './manifests.ts';

export interface PackageManager {
  /** The npm package that holds its command. Node brings npm itself. */
  npmPackage?: string;
  lockFiles: string[];
  /** Installs just what the lock file says. */
  install: string;
  /** Installs what package.json says, where the lock file is missing or out of date. */
  installUnlocked: string;
  /** Runs the project's own litesets. */
  litesets: string;
  /** What an install writes into the project, beside node_modules. */
  leaves?: string[];
}

export const NPM: PackageManager = {
  lockFiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  install: 'npm ci',
  installUnlocked: 'npm install --no-package-lock',
  litesets: 'npx litesets',
};

const OTHERS = {
  pnpm: {
    npmPackage: 'pnpm',
    lockFiles: ['pnpm-lock.yaml'],
    install: 'pnpm install --frozen-lockfile',
    installUnlocked: 'pnpm install --no-frozen-lockfile',
    litesets: 'pnpm exec litesets',
  },
  bun: {
    npmPackage: 'bun',
    lockFiles: ['bun.lock', 'bun.lockb'],
    install: 'bun install --frozen-lockfile',
    installUnlocked: 'bun install',
    litesets: 'bun run litesets',
  },
  yarn: {
    npmPackage: '@yarnpkg/cli-dist',
    lockFiles: ['yarn.lock'],
    install: 'yarn install --immutable',
    installUnlocked: 'yarn install --no-immutable',
    litesets: 'yarn litesets',
    leaves: ['.pnp.*', '.yarn/install-state.gz', '.yarn/unplugged/'],
  },
} satisfies Record<string, PackageManager>;

const YARN_1: PackageManager = {
  npmPackage: 'yarn',
  lockFiles: ['yarn.lock'],
  install: 'yarn install --frozen-lockfile',
  installUnlocked: 'yarn install',
  // Yarn 1 would point `npm publish` at its own registry.
  litesets: 'npx litesets',
};

type Name = keyof typeof OTHERS;
const NAMES = Object.keys(OTHERS) as Name[];

function installedVersion(name: Name, cwd: string): string | undefined {
  // Through a shell, because on Windows the command is a .cmd file.
  const { stdout } = spawnSync(`${name} --version`, { cwd, shell: true, encoding: 'utf8', timeout: 20_000 });
  return /^\d+(?=\.\d+\.\d+\s*$)/.exec(stdout ?? '')?.[0];
}

function chooseName(folder: string): string | undefined {
  const has = ({ lockFiles }: PackageManager): boolean =>
    lockFiles.some((file) => fs.existsSync(join(folder, file)));
  const locked = [...NAMES.filter((name) => has(OTHERS[name])), ...(has(NPM) ? ['npm'] : [])];
  const running = process.env.npm_config_user_agent?.split('/')[0];
  // `npx litesets` is typed in every kind of project, so it settles nothing against another lock file.
  return locked.length === 0 || (running !== 'npm' && locked.includes(running ?? '')) ? running : locked[0];
}

/** By `packageManager` in package.json, else by the lock file, else by what started this command. */
export function findPackageManager(folder: string): { manager: PackageManager; version: string } {
  const [, declared, pinned] = /^(\w+)@(\d+\.\d+\.\d+)/.exec(readManifest(folder).packageManager ?? '') ?? [];
  const chosen = declared ?? chooseName(folder);
  const name = NAMES.find((one) => one === chosen);
  if (!name) return { manager: NPM, version: 'latest' };
  const version = pinned ?? installedVersion(name, folder) ?? 'latest';
  if (name !== 'yarn') return { manager: OTHERS[name], version };
  // The two lines of Yarn are different programs, and the lock file knows best which one wrote it.
  const lock = readText(join(folder, 'yarn.lock'));
  const isVersion1 = /^1(?:\.|$)/.test(version);
  if (lock && !pinned ? !lock.includes('__metadata:') : isVersion1)
    return { manager: YARN_1, version: pinned ?? '1' };
  return { manager: OTHERS.yarn, version: isVersion1 ? 'latest' : version };
}
