import fs from 'node:fs';
import { dirname } from 'node:path';
import { rename } from './rename.ts';
import { explainFullDisk, flush, remove, removeAbandoned, siblingPath } from './siblings.ts';

/** Has `write` fill a temporary file, and renames that to `target` only when `write` succeeds. */
export async function replaceFile(target: string, write: (temporary: string) => unknown): Promise<void> {
  const existing = fs.statSync(target, { throwIfNoEntry: false });
  if (existing && !existing.isFile())
    throw new Error(`${target} is not a regular file. Name a file to write.`);
  const destination = existing ? fs.realpathSync(target) : target;
  fs.mkdirSync(dirname(destination), { recursive: true });
  removeAbandoned(destination, 'new');
  const temporary = siblingPath(destination, 'new');
  try {
    // A private file must not become readable by being rewritten.
    fs.writeFileSync(temporary, '', { mode: existing ? existing.mode | 0o600 : 0o666 });
    await write(temporary);
    flush(temporary);
    rename(temporary, destination);
  } catch (error) {
    remove(temporary);
    throw explainFullDisk(error, target);
  }
}
