import { Command, Option } from 'commander';
import { throwIfAny } from './attempt.ts';
import { loadPipelines } from './project.ts';

// Each command is imported when it runs, so that normalizing does not wait for zx or SQLite to load.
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

program
  .command('scrape [pipeline]')
  .description('fetch sources into raw/')
  .option('--source <id>', 'only this source')
  .option('--from <file>', 'import a copy saved by other means, or fetch a mirror by URL')
  .option('--origin <text>', 'where the imported copy came from, for its record')
  .addOption(acceptLoss())
  .action(async (name, options) => {
    const { scrape } = await import('./commands/scrape.ts');
    throwIfAny(await scrape(await loadPipelines(name), options));
  });

program
  .command('extract <file-or-url>')
  .description('try a selector: prints one JSON string a line')
  .requiredOption('--select <css>', 'the elements to read')
  .option('--table', 'read each match as a table, one JSON object a row')
  .option('--xml', 'parse as XML, whatever the file says')
  .option('--encoding <name>', 'overrule the detected encoding')
  .action(async (place, options) => (await import('./commands/extract.ts')).extractCommand(place, options));

program
  .command('normalize [pipeline]')
  .description('build step: clean snapshots into rows')
  .action(async (name) => {
    const { normalizeCommand } = await import('./commands/normalize.ts');
    for (const located of await loadPipelines(name)) await normalizeCommand(located);
  });

program
  .command('emit [pipeline]')
  .description('build step: write the rows to artifacts/')
  .addOption(acceptLoss())
  .action(async (name, options) => {
    const { emitCommand } = await import('./commands/emit.ts');
    for (const located of await loadPipelines(name)) emitCommand(located, options.acceptLoss);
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
  .action(async (tag, options) => (await import('./commands/release.ts')).releaseCommand(tag, options));

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  console.error(process.env.DEBUG ? error : `litesets: ${(error as Error).message}`);
  process.exitCode = 1;
}
