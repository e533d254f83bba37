// Asks git which files its ignore rules would keep out of a commit, and writes the rules that let them in.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { folderWith } from '../project.ts';
import { readText } from './manifests.ts';

/** The top of the git repository, or the project itself before `git init`. */
export const repositoryTop = (project: string): string => folderWith(['.git'], project) ?? project;

/** As git and GitHub write a path, on any system. */
export const slashed = (from: string, to: string): string => relative(from, to).split(sep).join('/');

/** Of `paths`, which are given from `folder` and need not exist. */
export function ignoredAmong(folder: string, paths: string[]): string[] {
  const ask = (...options: string[]): string[] => {
    const input = paths.join('\0');
    const { stdout } = spawnSync('git', [...options, 'check-ignore', '-z', '--stdin'], {
      cwd: folder,
      input,
      encoding: 'utf8',
    });
    return (stdout ?? '').split('\0').filter(Boolean);
  };
  if (folderWith(['.git'], folder)) return ask();
  // Before `git init`, an empty repository elsewhere reads the folder's rules just as well.
  const borrowed = fs.mkdtempSync(join(tmpdir(), 'litesets-'));
  try {
    spawnSync('git', ['init', '--bare', borrowed]);
    return ask('--git-dir', borrowed, '--work-tree', folder);
  } finally {
    fs.rmSync(borrowed, { recursive: true, force: true });
  }
}

const escaped = (path: string): string => path.replace(/[\\*?[ ]/g, '\\$&');

const foldersAbove = (path: string): string[] =>
  Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));

/**
 * Adds to the .gitignore of `folder` what lets `paths` be committed, and returns the added lines.
 * In the `ownFolders` it lets in all but hidden files, since more files will come.
 */
export function unignore(folder: string, paths: string[], ownFolders: string[] = []): string[] {
  const hidden = ignoredAmong(folder, paths);
  const closed = ignoredAmong(folder, [...new Set(hidden.flatMap(foldersAbove))]);
  const rules = hidden.flatMap((path) => {
    const own = ownFolders.find((one) => path.startsWith(one));
    // Git never looks into an ignored folder. So each is opened, and all else in it is ignored again.
    const opened = foldersAbove(own?.slice(0, -1) ?? path)
      .filter((above) => closed.includes(above))
      .flatMap((above) => [`!/${escaped(above)}`, `/${escaped(above)}*`]);
    return [...opened, ...(own ? [`!/${own}`, `!/${own}**/[!.]*`] : [`!/${escaped(path)}`])];
  });
  const file = join(folder, '.gitignore');
  const text = readText(file);
  const added = [...new Set(rules)].filter((rule) => !text.split(/\r?\n/).includes(rule));
  if (added.length === 0) return [];
  const gap = text === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  fs.appendFileSync(
    file,
    `${gap}# The nightly run of litesets needs these in the repository.\n${added.join('\n')}\n`,
  );
  return added;
}
