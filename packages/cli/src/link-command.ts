import { type LinkOptions, type List, link, type Reporter, writeList } from '@litesets/lists';
import { NO_ADDITIONS, type Row } from '@litesets/tables';
import type { Option } from 'commander';
import { openFile } from './input.ts';
import type { Library } from './library.ts';
import { createHost, type ListOptions, writeResults } from './list-command.ts';
import { writeOutput } from './output.ts';
import { TerminalReporter } from './report.ts';
import { checkMatchPaths, type MatchFlags, matchOptionsOf } from './review-flags.ts';
import { aboutSide, optionsOf, type Side } from './sides.ts';

type LinkFlags = ListOptions & MatchFlags & Pick<LinkOptions, 'rightWithin' | 'oneToOne'>;

export async function linkCommand(
  library: Library,
  files: Record<Side, string>,
  options: LinkFlags,
  flags: readonly Option[],
): Promise<void> {
  checkMatchPaths([files.left, files.right], options);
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
    ...(await matchOptionsOf(options, host)),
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
