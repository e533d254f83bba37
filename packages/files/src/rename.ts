import fs from 'node:fs';

const BUSY = ['EPERM', 'EACCES', 'EBUSY'];
/** In milliseconds; about four seconds in all. */
const PAUSES = [10, 20, 50, 100, 200, 400, 800, 1200, 1200];

/** Windows refuses a rename while a virus scanner or an indexer has the file open, so there it is tried again. */
export function rename(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? PAUSES : []) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!BUSY.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}
