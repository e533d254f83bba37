import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import v8 from 'node:v8';

const MEGABYTE = 2 ** 20;
/** Matching holds every name in memory, which can take this many bytes for each byte of the files. */
const HEAP_PER_BYTE = 150;

const isNode = !process.versions.bun && !process.versions.deno;

/** V8 lets the heap grow to four times what is in use before it collects, which would take a long list past a gigabyte. */
export function collectSooner(): void {
  if (isNode) v8.setFlagsFromString('--heap-growing-percent=40');
}

/** The heap, in megabytes, to ask for if files of this size may not fit in `limit` and the machine has more. */
export function largerHeap(bytes: number, limit: number, memory: number): number | undefined {
  const available = memory * 0.75;
  return bytes * HEAP_PER_BYTE > limit && available > limit ? Math.floor(available / MEGABYTE) : undefined;
}

function sizeOf(path: string): number {
  try {
    return fs.statSync(path).size;
  } catch {
    // The command says what is wrong with a file, when it opens it.
    return 0;
  }
}

/** Node cannot raise its own heap limit, so for very long lists the command runs again with a higher one. It then never returns. */
export async function ensureHeapFor(files: string[]): Promise<void> {
  const isChosen = /max[-_]old[-_]space/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  if (!isNode || isChosen) return;
  const megabytes = largerHeap(
    files.reduce((sum, file) => sum + sizeOf(file), 0),
    v8.getHeapStatistics().heap_size_limit,
    Math.min(os.totalmem(), process.constrainedMemory() || Infinity),
  );
  if (!megabytes) return;
  const flags = [`--max-old-space-size=${megabytes}`, ...process.execArgv];
  const child = spawn(process.execPath, [...flags, ...process.argv.slice(1)], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  await new Promise((_, fail) => {
    child.on('error', fail);
    child.on('exit', (code, signal) => process.exit(code ?? 128 + os.constants.signals[signal ?? 'SIGTERM']));
  });
}
