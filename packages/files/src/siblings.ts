import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';

type SiblingKind = 'new' | 'old';

let serial = 0;

/** A hidden path beside `target`, on the same file system, that names the process that owns it. */
export function siblingPath(target: string, kind: SiblingKind): string {
  return join(dirname(target), `.${basename(target)}.${process.pid}-${serial++}.${kind}`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function findSiblings(target: string, kind: SiblingKind): { path: string; abandoned: boolean }[] {
  const folder = dirname(target);
  const prefix = `.${basename(target)}.`;
  return (fs.existsSync(folder) ? fs.readdirSync(folder) : []).flatMap((name) => {
    const owner = name.startsWith(prefix) && /^(\d+)-\d+\.(new|old)$/.exec(name.slice(prefix.length));
    return owner && owner[2] === kind
      ? [{ path: join(folder, name), abandoned: !isRunning(Number(owner[1])) }]
      : [];
  });
}

export function remove(path: string): void {
  fs.rmSync(path, { recursive: true, force: true });
}

export function removeAbandoned(target: string, kind: SiblingKind): void {
  for (const { path, abandoned } of findSiblings(target, kind)) if (abandoned) remove(path);
}

/** Without this, a power cut can keep a rename and lose the bytes. */
export function flush(path: string): void {
  const descriptor = fs.openSync(path, 'r+');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function explainFullDisk(error: unknown, target: string): unknown {
  const code = (error as NodeJS.ErrnoException).code ?? '';
  if (!['ENOSPC', 'EDQUOT', 'EFBIG', 'SQLITE_FULL', 'SQLITE_IOERR_WRITE'].includes(code)) return error;
  return new Error(
    `No room to write ${target} (${code}); it is unchanged. Free some space and run this again.`,
    {
      cause: error,
    },
  );
}
