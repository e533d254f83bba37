import { DEFAULT_MAX_BYTES, DEFAULT_TIMEOUT_MS } from '@litesets/read/download';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { downloadCommand, sqlCommand, verifyCommand } from './dataset.ts';
import { ensureHeapFor } from './heap.ts';
import { serveIfHelper } from './helpers.ts';
import type { Library } from './library.ts';
import { declareListCommands, orderOption } from './list-flags.ts';
import { checkCommand, parseCommand } from './names.ts';
import { EXIT, printable } from './report.ts';

const MATCHING_COMMANDS = ['dupes', 'link', 'merge'];

const EXIT_CODES = `
Exit codes:
  0  the command finished
  ${EXIT.notFound}  search found nothing, or check met a name that is not known
  ${EXIT.failed}  the command failed, and the message says why
  ${EXIT.badRows}  the command finished, but some rows were damaged or had no name (only with --strict)`;

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

export function createProgram(library: Library): Command {
  const program = new Command('irish-surnames')
    .description('Tidy, sort, search and merge lists of people, and divide names into their parts.')
    .version(library.version)
    .exitOverride()
    .hook('preAction', async (_, action) => {
      if (MATCHING_COMMANDS.includes(action.name())) await ensureHeapFor(action.args);
    })
    .showHelpAfterError('Run with --help for the usage.')
    .addHelpText('afterAll', EXIT_CODES);
  const firstExamples: string[] = [];
  const showExamples = (examples: string[]): string =>
    `\nExamples:\n${examples.map((line) => `  irish-surnames ${line}`).join('\n')}`;
  const command = (usage: string, description: string, ...examples: string[]): Command => {
    firstExamples.push(...examples.slice(0, 1));
    return program
      .command(usage)
      .description(description)
      .option('--json', 'print each result as a JSON object on a line of its own')
      .addHelpText('after', showExamples(examples));
  };

  command('parse <name...>', 'divide names into their parts', 'parse "Dr. Seán Óg Ó Murchú"')
    .addOption(orderOption())
    .action((inputs, options) => parseCommand(library, inputs, options));
  command(
    'check <surname...>',
    'say whether each surname is a known Irish or Scottish Gaelic one',
    'check OGRADY Olson',
  ).action((surnames, options) => checkCommand(library, surnames, options));
  declareListCommands(library, command);
  command(
    'sql <query> [parameter...]',
    'run a read-only query on the dataset',
    'sql "SELECT english FROM translations WHERE irish = ?" "Ó Sé"',
  ).action((query, parameters, options) => sqlCommand(library, query, parameters, options));
  command('verify [file]', 'check that the dataset file has not been damaged or changed', 'verify').action(
    (file, options) => verifyCommand(library, file, options),
  );
  command(
    'download',
    'download a published dataset, check it, and save it',
    'download --from "$RELEASE_URL" --to data/',
  )
    .requiredOption(
      '--from <url>',
      'the address of the SQLite file, or of the folder that holds it and SHA256SUMS',
    )
    .option('--to <path>', 'the file or folder to write; by default the current folder')
    .option('--sha256 <hash>', 'the checksum to expect, in place of the published one')
    .option('--max-bytes <number>', 'refuse a file that is larger than this', positive, DEFAULT_MAX_BYTES)
    .option('--timeout <seconds>', 'give up after this many seconds', positive, DEFAULT_TIMEOUT_MS / 1000)
    .action((flags) => downloadCommand(library, flags));
  return program.addHelpText('after', showExamples(firstExamples));
}

function fail(error: NodeJS.ErrnoException): never {
  // Whoever closed the pipe, such as `head`, has all that they want.
  if (error.code === 'EPIPE') process.exit(0);
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : EXIT.failed);
  console.error(process.env.DEBUG ? error : `irish-surnames: ${printable(error.message)}`);
  process.exit(EXIT.failed);
}

export async function run(library: Library): Promise<void> {
  if (serveIfHelper(library)) return;
  process.stdout.on('error', fail);
  process.stderr.on('error', () => {});
  await createProgram(library).parseAsync().catch(fail);
}
