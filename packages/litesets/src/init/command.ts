import { DATE_ORDERS, DECIMAL_MARKS } from '@litesets/tables';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addReadingFlags } from '../commands/reading-flags.ts';
import { STATED_TYPES, type StatedType } from './options.ts';

function addType(pair: string, types: [string, StatedType][] = []): [string, StatedType][] {
  const [, column, stated] = /^(.+)=(\w+)$/s.exec(pair) ?? [];
  const type = STATED_TYPES.find((known) => known === stated);
  if (column && type) return [...types, [column, type]];
  throw new InvalidArgumentError(`Write COLUMN=TYPE, where TYPE is one of ${STATED_TYPES.join(', ')}.`);
}

export function addInitCommand(program: Command): void {
  const command = program
    .command('init <name>')
    .description('capture a source, and write a pipeline that builds it and a nightly workflow')
    .requiredOption(
      '--from <url-or-file>',
      'HTML, CSV, TSV, xlsx, JSON, JSON Lines, YAML, Markdown or XML, also in a zip or gz',
    )
    .option('--licence <name>', "the source's licence, such as CC-BY-4.0")
    .option('--credit <text>', 'who made the data')
    .option('--origin <text>', 'where a file came from, for its record')
    .option('--turnover', 'rows come and go, as in a feed of current events: write no gates against change')
    .option(
      '--select <css>',
      'the table, list or XML elements to read; in JSON and YAML, keys joined by dots',
    )
    .option('--next <css>', 'the link to the next page; in JSON, keys joined by dots; Link for that header')
    .option('--header', 'the first row holds the headings')
    .option('--no-header', 'the first row is data');
  addReadingFlags(command)
    .option('--no-units', 'the row under the headings is data')
    .option('--no-footer', 'the last rows are data')
    .option('--no-comment', 'no line is a comment')
    .option('--no-inline-comments', 'only whole lines are comments')
    .addOption(
      new Option('--decimal-mark <mark>', 'how to read numbers such as 1.204 and 1,204').choices(
        DECIMAL_MARKS,
      ),
    )
    .addOption(
      new Option('--date-order <order>', 'how to read dates such as 03/04/2021').choices(DATE_ORDERS),
    )
    .option(
      '--null <text>',
      'a text that stands for a missing value in any column; may be repeated',
      (text, texts: string[] = []) => [...texts, text],
    )
    .option(
      '--type <column=type>',
      `overrule a column's type, with ${STATED_TYPES.join(', ')}; may be repeated`,
      addType,
    )
    .action(async (name, options) => (await import('./init.ts')).init(name, options));
}
