import {
  type Host,
  type InputOptions,
  type List,
  type ListJob,
  type Reporter,
  runJob,
} from '@litesets/lists';
import type { Names } from '@litesets/names';
import type { Result } from '@litesets/tables';
import { openFile } from './input.ts';
import { checkDestination, type OutputOptions, writeOutput } from './output.ts';
import { EXIT, TerminalReporter } from './report.ts';
import { openScratchFile } from './scratch-file.ts';

export interface ListOptions extends InputOptions, OutputOptions {
  strict?: boolean;
}

export const createHost = (names: Names, reporter: Reporter): Host => ({
  names,
  reporter,
  openScratchFile,
  loadWorkbook: () => import('@litesets/tables/workbook'),
});

export async function writeResults(
  list: List,
  job: ListJob,
  options: ListOptions,
  host: Host,
  reporter: TerminalReporter,
): Promise<void> {
  async function* results(): AsyncGenerator<Result[]> {
    for await (const batch of runJob(list, job, host)) {
      if (process.stdout.isTTY && !options.output) reporter.clear();
      yield batch;
    }
  }
  try {
    await writeOutput(list, job.additions, results(), options, host);
  } finally {
    reporter.clear();
  }
  if (options.strict && reporter.badRows > 0) process.exitCode = EXIT.badRows;
}

export async function runOnList(
  names: Names,
  file: string,
  options: ListOptions,
  job: ListJob,
): Promise<void> {
  const reporter = new TerminalReporter();
  const host = createHost(names, reporter);
  checkDestination(file, options);
  await writeResults(await openFile(file, options, host), job, options, host, reporter);
}
