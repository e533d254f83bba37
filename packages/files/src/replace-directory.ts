import fs from 'node:fs';
import { join } from 'node:path';
import { rename } from './rename.ts';
import { explainFullDisk, findSiblings, flush, remove, removeAbandoned, siblingPath } from './siblings.ts';

/**
 * Where `target`'s files are now, if anywhere. Replacing a folder takes two renames, and between
 * them the old files stand, whole, under a sibling's name.
 */
export function currentDirectory(target: string): string | undefined {
  return fs.existsSync(target) ? target : findSiblings(target, 'old')[0]?.path;
}

function sameFiles(left: string, right: string): boolean {
  try {
    const names = fs.readdirSync(left);
    return (
      names.length === fs.readdirSync(right).length &&
      names.every((name) => fs.readFileSync(join(left, name)).equals(fs.readFileSync(join(right, name))))
    );
  } catch {
    return false;
  }
}

/** False when another process moved a folder first. */
function tryRename(from: string, to: string): boolean {
  try {
    rename(from, to);
    return true;
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    // Windows says EPERM where the other name is taken.
    if (['ENOENT', 'ENOTEMPTY', 'EEXIST'].includes(code) || (code === 'EPERM' && fs.existsSync(to)))
      return false;
    throw error;
  }
}

// An old folder is renamed before it is emptied, so that whatever bears the name "old" is whole.
function discard(old: string, target: string): void {
  const doomed = siblingPath(target, 'new');
  if (tryRename(old, doomed)) remove(doomed);
}

function recover(target: string): void {
  for (const { path, abandoned } of findSiblings(target, 'old')) {
    if (abandoned && !tryRename(path, target)) discard(path, target);
  }
  removeAbandoned(target, 'new');
}

function swap(staging: string, target: string): void {
  for (let attempt = 0; attempt < 100; attempt++) {
    const old = siblingPath(target, 'old');
    tryRename(target, old);
    const placed = tryRename(staging, target);
    discard(old, target);
    if (placed) return;
  }
  throw new Error(`Other processes keep replacing ${target}. Let them finish and run this again.`);
}

/** Has `fill` write a flat folder, then puts it in place as a whole. False when nothing differed. */
export function replaceDirectory(target: string, fill: (staging: string) => void): boolean {
  recover(target);
  const staging = siblingPath(target, 'new');
  try {
    remove(staging);
    fs.mkdirSync(staging, { recursive: true });
    fill(staging);
    if (sameFiles(staging, target)) return false;
    for (const name of fs.readdirSync(staging)) flush(join(staging, name));
    swap(staging, target);
    return true;
  } catch (error) {
    throw explainFullDisk(error, target);
  } finally {
    remove(staging);
  }
}
