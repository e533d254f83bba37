// The flags that tell both `init` and `extract` how to read a file.
import { type CsvOptions, KINDS, type Kind } from '@litesets/scrape';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface ReadingFlags extends CsvOptions {
  sheet?: string;
  member?: string;
  encoding?: string;
  timeout?: number;
}

const LAYOUT_FLAGS = ['skip', 'headerRows', 'units', 'footer'] as const;
export const XLSX_FLAGS = ['sheet', ...LAYOUT_FLAGS] as const;
export const CSV_FLAGS = [
  'delimiter',
  'comment',
  'inlineComments',
  'shortRows',
  'trailingDelimiter',
  ...LAYOUT_FLAGS,
] as const;

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, above 0 and at most a day.');
}

export const timeoutMsOf = ({ timeout }: { timeout?: number }): number | undefined =>
  timeout && Math.ceil(timeout * 1000);

export function addReadingFlags(command: Command, otherKinds: string[] = []): Command {
  return command
    .addOption(
      new Option('--format <kind>', 'overrule the detected kind of file').choices([...KINDS, ...otherKinds]),
    )
    .option('--encoding <name>', 'overrule the detected encoding')
    .option('--member <path>', 'the file to read in a zip or tar')
    .option('--timeout <seconds>', 'how long one request may take (default: 30)', seconds)
    .option('--sheet <name>', 'the sheet to read in a workbook')
    .option('--delimiter <character>', 'overrule the detected delimiter; also tab or whitespace')
    .option('--skip <lines>', 'leave out this many lines above the table', wholeNumber)
    .option('--header-rows <count>', 'join this many rows of headings', wholeNumber)
    .option('--units', 'leave out a row of units under the headings')
    .option(
      '--footer <text-or-count>',
      'leave out the total or notes under the table, named by their first words or their number of rows',
      (text) => (/^\d+$/.test(text) ? Number(text) : text),
    )
    .option('--comment <text>', 'leave out the lines that start with this text')
    .option('--inline-comments', 'also leave out a comment at the end of a row')
    .option('--short-rows', 'let a row end early; the cells that it lacks are empty')
    .option('--trailing-delimiter', 'each line ends with a delimiter, which starts no column');
}

/** Refuses a flag that only other kinds of file take, since it would do nothing. */
export function assertFlagsApply<Flags, Kinds extends Kind | 'lines'>(
  flags: Flags,
  kind: Kinds,
  flagsOfKind: Record<Kinds, readonly (keyof Flags & string)[]>,
): void {
  const stray = Object.values<readonly (keyof Flags & string)[]>(flagsOfKind)
    .flat()
    .find((flag) => flags[flag] !== undefined && !flagsOfKind[kind].includes(flag));
  if (!stray) return;
  const flag = stray.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  throw new Error(`This is read as ${kind}, to which --${flag} does not apply. --format names another kind.`);
}
