import { type Host, type InputOptions, type ListJob, runJob } from '@litesets/lists';
import type { Names } from '@litesets/names';
import type { Result } from '@litesets/tables';
import { openFile } from './input.ts';
import { checkDestination, type OutputOptions, writeOutput } from './output.ts';
import { EXIT, TerminalReporter } from './report.ts';
import { openScratchFile } from './scratch-file.ts';

export interface ListOptions extends InputOptions, OutputOptions {
  strict?: boolean;
}

export async function runOnList(
  names: Names,
  file: string,
  options: ListOptions,
  job: ListJob,
): Promise<void> {
  const reporter = new TerminalReporter();
  const host: Host = {
    names,
    reporter,
    openScratchFile,
    loadWorkbook: () => import('@litesets/tables/workbook'),
  };
  checkDestination(file, options);
  const list = await openFile(file, options, host);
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
