import type { ListJob, MatchOptions } from '@litesets/lists';
import type { Names } from '@litesets/match';
import { openFile } from './input.ts';
import type { Library } from './library.ts';
import { createHost, type ListOptions, writeResults } from './list-command.ts';
import { TerminalReporter } from './report.ts';
import { checkMatchPaths, type MatchFlags, matchOptionsOf } from './review-flags.ts';

/** Runs `dupes` or `merge`. */
export async function matchCommand(
  library: Library,
  file: string,
  flags: ListOptions & MatchFlags,
  jobOf: (names: Names, options: MatchOptions) => ListJob,
): Promise<void> {
  checkMatchPaths([file], flags);
  const reporter = new TerminalReporter();
  const host = createHost(library, reporter);
  const job = jobOf(library, await matchOptionsOf(flags, host));
  await writeResults(await openFile(file, flags, host), job, flags, host, reporter);
}
