import { createReadStream, statSync } from 'node:fs';
import { type Host, type InputOptions, type List, openList } from '@litesets/lists';
import { INPUT_FORMATS } from '@litesets/tables';
import { type Command, Option } from 'commander';

export const FILE_HELP =
  'a CSV, TSV, Excel, JSON Lines, vCard or GEDCOM file, or one name on each line; - reads standard input';

export function withInputOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        '--column <name>',
        'the column that holds whole names, by its heading or its number',
      ).conflicts(['givenColumn', 'surnameColumn']),
    )
    .option('--given-column <name>', 'the column of given names or initials')
    .option('--surname-column <name>', 'the column of surnames')
    .option('--middle-column <name>', 'the column of middle names, or "" to use none')
    .option('--title-column <name>', 'the column of titles, such as Dr, or "" to use none')
    .option('--suffix-column <name>', 'the column of suffixes, such as Jr, or "" to use none')
    .option('--no-header', 'read the first row as data, not as headings')
    .addOption(
      new Option('--format <format>', 'the format of the file, if it is detected wrongly').choices(
        INPUT_FORMATS,
      ),
    )
    .option('--delimiter <character>', 'the character between cells, if it is detected wrongly')
    .option('--encoding <name>', 'the encoding of the file, such as windows-1250, if it is detected wrongly')
    .option('--sheet <name>', 'the name of the sheet to read, if a workbook has several');
}

export function openBytes(file: string): AsyncIterable<Uint8Array> {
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
