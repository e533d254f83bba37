import { openTable } from '../input/open-table.ts';
import { type Person, readPeople } from '../input/people.ts';
import type { Batches, InputOptions } from '../input/table.ts';
import type { Additions, Result } from '../output/formats.ts';
import { checkDestination, type OutputOptions, writeTable } from '../output/write-table.ts';
import { EXIT, Reporter } from '../report.ts';

export interface ListOptions extends InputOptions, OutputOptions {
  strict?: boolean;
}

/** What a command does to a list of people. */
export interface ListJob {
  additions: Additions;
  run(people: AsyncIterable<Person[]>, reporter: Reporter): Batches<Result>;
}

export async function runOnList(file: string, options: ListOptions, job: ListJob): Promise<void> {
  const reporter = new Reporter();
  checkDestination(file, options);
  const table = await openTable(file, options, reporter);
  async function* results(): AsyncGenerator<Result[]> {
    for await (const batch of job.run(readPeople(table, reporter), reporter)) {
      if (process.stdout.isTTY && !options.output) reporter.clear();
      yield batch;
    }
  }
  try {
    await writeTable(table, job.additions, results(), options);
  } finally {
    reporter.clear();
  }
  if (options.strict && reporter.badRows > 0) process.exitCode = EXIT.badRows;
}
