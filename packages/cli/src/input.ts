import { createReadStream, statSync } from 'node:fs';
import { type Host, type InputOptions, type List, openList } from '@litesets/lists';
import { INPUT_FORMATS } from '@litesets/tables';
import { type Command, Option } from 'commander';

export const FILE_HELP = 'CSV, TSV, xlsx, JSON Lines or one name a line; - is standard input';

export function withInputOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--column <name>', 'the column of whole names, by heading or number').conflicts([
        'givenColumn',
        'surnameColumn',
      ]),
    )
    .option('--given-column <name>', 'the column of given names or initials')
    .option('--surname-column <name>', 'the column of surnames')
    .option('--middle-column <name>', 'the column of middle names; "" for none')
    .option('--title-column <name>', 'the column of titles, such as Dr; "" for none')
    .option('--suffix-column <name>', 'the column of suffixes, such as Jr; "" for none')
    .option('--no-header', 'the first row is data')
    .addOption(
      new Option('--format <format>', 'the input format, if it is not detected').choices(INPUT_FORMATS),
    )
    .option('--delimiter <character>', 'the input delimiter, if it is not detected')
    .option('--encoding <name>', 'the input encoding, if it is not detected')
    .option('--sheet <name>', 'the sheet of a workbook');
}

function openBytes(file: string): AsyncIterable<Uint8Array> {
  if (file === '-') {
    if (process.stdin.isTTY) throw new Error('Name a file, or pipe one in. See --help for examples.');
    return process.stdin;
  }
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error(`There is no file at ${file}. Check the path.`);
  return createReadStream(file);
}

/** Opens a file, or standard input for `-`. */
export const openFile = (file: string, options: InputOptions, host: Host): Promise<List> =>
  // Without --no-header, commander gives true, which would insist on a header.
  openList(openBytes(file), { ...options, header: options.header && undefined, fileName: file }, host);
