import { resolve } from 'node:path';
import { type LinkOptions, type List, link, type Reporter, writeList } from '@litesets/lists';
import { NO_ADDITIONS, type Row } from '@litesets/tables';
import type { Option } from 'commander';
import { openFile } from './input.ts';
import type { Library } from './library.ts';
import { createHost, type ListOptions, writeResults } from './list-command.ts';
import { checkDestination, writeOutput } from './output.ts';
import { TerminalReporter } from './report.ts';
import { aboutSide, optionsOf, SIDES, type Side } from './sides.ts';

interface LinkFlags extends ListOptions, LinkOptions {
  unmatched?: string;
}

function checkPaths(files: Record<Side, string>, { output, unmatched, force }: LinkFlags): void {
  if (files.left === '-' && files.right === '-')
    throw new Error('Only one of the lists can come from standard input. Name a file for the other.');
  if (output && unmatched && resolve(output) === resolve(unmatched))
    throw new Error('--output and --unmatched name the same file. Choose two names.');
  for (const side of SIDES) {
    checkDestination(files[side], { output, force });
    if (unmatched) checkDestination(files[side], { output: unmatched, force });
  }
}

export async function linkCommand(
  library: Library,
  files: Record<Side, string>,
  options: LinkFlags,
  flags: readonly Option[],
): Promise<void> {
  checkPaths(files, options);
  const reporter = new TerminalReporter();
  const host = createHost(library, reporter);

  /** Whatever is said of the file, while it is opened or read, names it. */
  async function open(side: Side): Promise<[List, Reporter]> {
    const about = (message: string): string => aboutSide(message, side, files[side], flags);
    const fail = (error: Error): never => {
      throw new Error(about(error.message), { cause: error });
    };
    const own = createHost(library, reporter.about(about));
    const list = await openFile(files[side], optionsOf(side, options, flags), own).catch(fail);
    async function* batches(): AsyncGenerator<Row[]> {
      try {
        yield* list.batches;
      } catch (error) {
        fail(error as Error);
      }
    }
    return [{ ...list, batches: batches() }, own.reporter];
  }

  const [left, ofLeft] = await open('left');
  const [right, ofRight] = await open('right');
  const { unmatched, bom } = options;
  const job = link(library, right, {
    ...options,
    reporters: { left: ofLeft, right: ofRight },
    keepUnmatched: unmatched
      ? (rows) =>
          writeOutput({ output: unmatched, bom }, (format) =>
            writeList(right, NO_ADDITIONS, rows, format, host),
          )
      : undefined,
  });
  await writeResults(left, job, options, host, reporter);
}
