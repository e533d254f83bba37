import { Command, Option } from 'commander';
import { throwIfAny } from './attempt.ts';
import { addExtractCommand } from './commands/extract.ts';
import { addScrapeCommand } from './commands/scrape.ts';
import { forEachPipeline, loadPipelines } from './project.ts';

// Most commands are imported when they run, so that normalizing does not wait for SQLite to load.
const program = new Command('litesets')
  .description('Turns web pages and published lists into a small, reproducible SQLite file.')
  .showHelpAfterError('Run with --help for the usage.')
  .addHelpText(
    'after',
    `
Examples:
  litesets scrape irish-surnames --source gaois
  litesets scrape sqlite-releases --from chronology.html --origin "saved from a browser"
  litesets extract page.html --select 'ul.names > li'

Exit codes: 0 done, 1 failed.`,
  );

const acceptLoss = (): Option =>
  new Option('--accept-loss', 'allow more rows to disappear than the guards would').env(
    'LITESETS_ACCEPT_LOSS',
  );

addScrapeCommand(program, acceptLoss());
addExtractCommand(program);

program
  .command('build [pipeline]')
  .description('turn the snapshots in raw/ into a SQLite file in artifacts/')
  .addOption(acceptLoss())
  .action(async (name, options) => {
    const { normalize } = await import('./commands/normalize.ts');
    const { emit } = await import('./commands/emit.ts');
    throwIfAny(
      await forEachPipeline(name, (located) => emit(located, normalize(located), options.acceptLoss)),
    );
  });

program
  .command('normalize [pipeline]')
  .description('build step: clean snapshots into rows')
  .action(async (name) => {
    const { normalizeCommand } = await import('./commands/normalize.ts');
    throwIfAny(await forEachPipeline(name, normalizeCommand));
  });

program
  .command('emit [pipeline]')
  .description('build step: write the rows to artifacts/')
  .addOption(acceptLoss())
  .action(async (name, options) => {
    const { emitCommand } = await import('./commands/emit.ts');
    throwIfAny(await forEachPipeline(name, (located) => emitCommand(located, options.acceptLoss)));
  });

program
  .command('diff [pipeline-or-old-file] [new-file]')
  .description('show removed, changed and added rows, since a commit or between two SQLite files')
  .option('--against <revision>', 'the commit or tag to compare with', 'HEAD')
  .action(async (first, second, { against }) =>
    (await import('./commands/diff.ts')).diffCommand(first, second, against),
  );

program
  .command('verify [pipeline]')
  .description('check snapshots and artifacts against their checksums')
  .action(async (name) => {
    const { verify } = await import('./commands/verify.ts');
    throwIfAny((await Promise.all((await loadPipelines(name)).map(verify))).flat());
  });

program
  .command('nightly')
  .description('scrape, rebuild, test, and push a new dataset version when rows changed')
  .addOption(acceptLoss())
  .action(async (options) => throwIfAny(await (await import('./nightly/nightly.ts')).nightly(options)));

program
  .command('release <tag>')
  .description('attach the artifacts of a pushed tag to a GitHub release')
  .option('--npm', 'also publish the package that carries the dataset')
  .action(async (tag, options) => (await import('./release/release.ts')).release(tag, options));

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  console.error(process.env.DEBUG ? error : `litesets: ${(error as Error).message}`);
  process.exitCode = 1;
}
