import { resolve } from 'node:path';
import { type Host, type MatchOptions, readDecisions, reviewTable, writeList } from '@litesets/lists';
import { NO_ADDITIONS } from '@litesets/tables';
import { openBytes } from './input.ts';
import { checkDestination, type OutputOptions, writeOutput } from './output.ts';

/** The flags of a command that matches rows. `review` and `decisions` are paths. */
export interface MatchFlags extends Omit<MatchOptions, 'decisions'>, OutputOptions {
  review?: string;
  decisions?: string;
  unmatched?: string;
}

/** Runs before any reading, so that a refusal costs nothing. */
export function checkMatchPaths(inputs: string[], flags: MatchFlags): void {
  const written = (['output', 'review', 'unmatched'] as const).filter((flag) => flags[flag]);
  const isOneFile = (a: string | undefined, b: string | undefined): boolean =>
    Boolean(a && b && resolve(a) === resolve(b));
  for (const [index, flag] of written.entries()) {
    // A review file repeats the decisions that were read, so it alone may replace their file.
    const rivals = [...written.slice(index + 1), ...(flag === 'review' ? [] : (['decisions'] as const))];
    const twin = rivals.find((other) => isOneFile(flags[flag], flags[other]));
    if (twin) throw new Error(`--${flag} and --${twin} name the same file. Choose two names.`);
  }
  for (const input of inputs)
    for (const output of [
      flags.output,
      ...written.filter((flag) => flag !== 'output').map((flag) => flags[flag]),
    ])
      checkDestination(input, { output, force: flags.force });
  if ([...inputs, flags.decisions].filter((file) => file === '-').length > 1)
    throw new Error('Only one file can come from standard input. Name a file for the other.');
}

/** The options of a job: the decisions as they were read, and a way to write the review file. */
export async function matchOptionsOf(flags: MatchFlags, host: Host): Promise<MatchOptions> {
  const { review, decisions, bom } = flags;
  const read = (file: string): ReturnType<typeof readDecisions> =>
    readDecisions(openBytes(file), file, host).catch((cause: Error) => {
      throw new Error(`${file}: ${cause.message}`, { cause });
    });
  const keepForReview: MatchOptions['keepForReview'] = (pairs) => {
    const { layout, results } = reviewTable(pairs);
    return writeOutput({ output: review, bom }, (format) =>
      writeList(layout, NO_ADDITIONS, [results], format, host),
    );
  };
  return {
    ...flags,
    decisions: decisions ? await read(decisions) : undefined,
    keepForReview: review ? keepForReview : undefined,
  };
}
