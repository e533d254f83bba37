import {
  type Host,
  type InputOptions,
  type List,
  type ListJob,
  type Reporter,
  runJob,
  writeList,
} from '@litesets/lists';
import type { WriteOptions } from '@litesets/tables';
import { collectSooner } from './heap.ts';
import { startHelpers } from './helpers.ts';
import { openFile } from './input.ts';
import type { Library } from './library.ts';
import { checkDestination, type OutputOptions, writeOutput } from './output.ts';
import { EXIT, TerminalReporter } from './report.ts';
import { openScratchFile } from './scratch-file.ts';
import { openStore } from './sqlite-store.ts';

export interface ListOptions extends InputOptions, OutputOptions {
  strict?: boolean;
}

export const createHost = (library: Library, reporter: Reporter): Host => ({
  names: library,
  reporter,
  openScratchFile,
  openStore,
  collectSooner,
  startHelpers: (task) => startHelpers(library.entry, task),
  loadWorkbook: () => import('@litesets/tables/workbook'),
});

export async function writeResults(
  list: List,
  job: ListJob,
  options: ListOptions,
  host: Host,
  reporter: TerminalReporter,
): Promise<void> {
  async function* piecesIn(format: WriteOptions): AsyncGenerator<string | Uint8Array> {
    const lines = format.extension === '.xlsx' ? undefined : job.lines?.(list, host, format);
    const whole = writeList(list, job.additions, lines ? [] : runJob(list, job, host), format, host);
    for (const source of [whole, lines ?? []]) {
      for await (const piece of source) {
        if (process.stdout.isTTY && !options.output) reporter.clear();
        yield piece;
      }
    }
  }
  try {
    await writeOutput(options, piecesIn);
  } finally {
    reporter.clear();
  }
  if (options.strict && reporter.badRows > 0) process.exitCode = EXIT.badRows;
}

export async function runOnList(
  library: Library,
  file: string,
  options: ListOptions,
  job: ListJob,
): Promise<void> {
  const reporter = new TerminalReporter();
  const host = createHost(library, reporter);
  checkDestination(file, options);
  await writeResults(await openFile(file, options, host), job, options, host, reporter);
}
