import v8 from 'node:v8';

/** V8 lets the heap grow to four times what is in use before it collects, which would take a long list past a gigabyte. */
export function collectSooner(): void {
  if (!process.versions.bun && !process.versions.deno) v8.setFlagsFromString('--heap-growing-percent=40');
}
