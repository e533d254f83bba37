import { Command, InvalidArgumentError, Option } from 'commander';
import { throwIfAny } from './attempt.ts';
import { addExtractCommand } from './commands/extract.ts';
import { addScrapeCommand } from './commands/scrape.ts';
import { addInitCommand } from './init/command.ts';
import { forEachPipeline, ONE_OR_ALL } from './project.ts';

// Most commands are imported when they run, so that normalizing does not wait for zx or SQLite to load.
export const program: Command = new Command('litesets')
  .description('Turns web pages and published lists into a small, reproducible SQLite file.')
  .showHelpAfterError('Run with --help for the usage.')
  .addHelpText(
    'after',
    `
From a page to a typed package:
  litesets init towns --from https://example.org/towns.html
  litesets build towns
  litesets package towns

The exit code is 0 on success and 1 on any failure.`,
  );

const acceptLoss = (): Option =>
  new Option('--accept-loss', 'go on although many rows are lost or changed').env('LITESETS_ACCEPT_LOSS');

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

addInitCommand(program);
addScrapeCommand(program, acceptLoss());
addExtractCommand(program);

program
  .command('build')
  .description('turn the snapshots in raw/ into a SQLite file in artifacts/')
  .argument('[pipeline]', ONE_OR_ALL)
  .addOption(acceptLoss())
  .action(async (name, options) => {
    const { buildCommand } = await import('./commands/emit.ts');
    throwIfAny(await forEachPipeline(name, (located) => buildCommand(located, options.acceptLoss)));
  });

program
  .command('package')
  .description('write an npm package that carries the built dataset')
  .argument('<pipeline>', 'the name of the dataset')
  .option('--out <folder>', 'where to write it (default: dist/NAME)')
  .action(async (name, options) => (await import('./commands/package.ts')).packageCommand(name, options));

program
  .command('normalize')
  .description('run only the first step of a build, which turns snapshots into rows')
  .argument('[pipeline]', ONE_OR_ALL)
  .action(async (name) => {
    const { normalizeCommand } = await import('./commands/normalize.ts');
    throwIfAny(await forEachPipeline(name, normalizeCommand));
  });

program
  .command('emit')
  .description('run only the second step of a build, which writes the rows to artifacts/')
  .argument('[pipeline]', ONE_OR_ALL)
  .addOption(acceptLoss())
  .action(async (name, options) => {
    const { emitCommand } = await import('./commands/emit.ts');
    throwIfAny(await forEachPipeline(name, (located) => emitCommand(located, options.acceptLoss)));
  });

program
  .command('diff')
  .description('show which rows and columns have changed since a commit, or between two SQLite files')
  .argument('[pipeline-or-old-file]', 'the name of a dataset (default: every dataset), or the older file')
  .argument('[new-file]', 'the newer file')
  .option('--against <revision>', 'the commit or tag to compare with', 'HEAD')
  .action(async (first, second, { against }) =>
    (await import('./commands/diff.ts')).diffCommand(first, second, against),
  );

program
  .command('history')
  .description('show the commits in which a row was added, changed and removed')
  .argument('<pipeline>', 'the name of the dataset')
  .argument('<key...>', "the row's key, with one value for each of its columns")
  .option('--table <name>', 'look only in this table (default: every table)')
  .action(async (name, key, { table }) =>
    (await import('./commands/history.ts')).historyCommand(name, key, table),
  );

program
  .command('verify')
  .description('check that snapshots and artifacts, or one SQLite file, match their checksums')
  .argument('[pipeline-or-file]', 'the name of a dataset (default: every dataset), or a SQLite file')
  .action(async (name) => {
    // No dataset has a dot or a slash in its name.
    if (/[./\\]/.test(name ?? '')) return (await import('./commands/published.ts')).verifyFileCommand(name);
    throwIfAny(await forEachPipeline(name, (await import('./commands/verify.ts')).verify));
  });

program
  .command('download')
  .description('fetch a published SQLite file, and keep it only if it matches the SHA256SUMS beside it')
  .argument('<url>', 'the address of the file')
  .option('--to <path>', 'the file or folder to save it in (default: the current folder)')
  .option('--sha256 <hash>', 'the checksum that the file must have, if you know it from elsewhere')
  .option('--max-bytes <number>', 'the largest file to accept (default: 64 MiB)', positive)
  .option('--timeout <seconds>', 'how long to wait for each file (default: 60)', positive)
  .action(async (url, options) => (await import('./commands/published.ts')).downloadCommand(url, options));

program
  .command('nightly')
  .description('scrape, build and test every dataset, and push a new version of each that has changed')
  .option('--release', 'publish the GitHub releases in this run, instead of starting the Release workflow')
  .option('--npm', 'with --release, also publish the packages that carry the datasets')
  .addOption(acceptLoss())
  .action(async (options) => throwIfAny(await (await import('./nightly/nightly.ts')).nightly(options)));

program
  .command('release')
  .description('publish a pushed tag as a GitHub release, with its artifacts attached')
  .argument('<tag>', 'the tag, such as towns-v2')
  .option('--npm', 'also publish the package that carries the dataset')
  .action(async (tag, options) => (await import('./release/release.ts')).release(tag, options));

export async function run(): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });

  try {
    await program.parseAsync();
  } catch (error) {
    console.error(process.env.DEBUG ? error : `litesets: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
