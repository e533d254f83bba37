import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import type { ScratchFile } from '@litesets/lists';

const READ_BYTES = 32 * 1024;

/** Unlinked at once, so that no list of people is left behind however the process ends. */
export function openScratchFile(): ScratchFile {
  const path = join(tmpdir(), `irish-surnames-${crypto.randomUUID()}`);
  const descriptor = fs.openSync(path, 'ax+', 0o600);
  fs.unlinkSync(path);
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  let size = 0;
  return {
    append(text: string): number {
      const bytes = Buffer.from(text);
      fs.appendFileSync(descriptor, bytes);
      size += bytes.length;
      return size;
    },
    *read(start: number, end: number): Generator<string> {
      const decoder = new StringDecoder();
      for (let position = start; position < end; position += READ_BYTES) {
        const length = fs.readSync(descriptor, buffer, 0, Math.min(READ_BYTES, end - position), position);
        yield decoder.write(buffer.subarray(0, length));
      }
    },
    close: () => fs.closeSync(descriptor),
  };
}
