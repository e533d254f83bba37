import { annotate, DATE_ORDERS, dupes, merge, search, sort } from '@litesets/lists';
import { Command, Option } from 'commander';
import { FILE_HELP, withInputOptions } from './input.ts';
import type { Library } from './library.ts';
import { linkCommand } from './link-command.ts';
import { runOnList } from './list-command.ts';
import { matchCommand } from './match-command.ts';
import { EXIT } from './report.ts';
import { withSideOptions } from './sides.ts';
import { tidyCommand } from './tidy-command.ts';

type Declare = (usage: string, description: string, ...examples: string[]) => Command;

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const orderOption = (): Option =>
  new Option(
    '--order <order>',
    'which part of each name comes first; by default this is worked out name by name',
  ).choices(['given-first', 'surname-first']);

const withReadingOptions = (command: Command): Command => withInputOptions(command).addOption(orderOption());

function withListOptions(command: Command): Command {
  return withReadingOptions(command)
    .option('-o, --output <file>', 'write the results to this .csv, .tsv, .xlsx or .jsonl file')
    .option('--force', 'replace the files that are to be written, if they exist')
    .option('--no-bom', 'do not start a CSV file with the byte-order mark that Excel needs')
    .option('--strict', `exit with ${EXIT.badRows} if a row is damaged or has no name`);
}

const onOneList = (command: Command): Command => withListOptions(command.argument('[file]', FILE_HELP, '-'));

function withSortOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--convention <name>', 'whether words such as van, de and Ó count in sorting')
        .choices(['core', 'library', 'as-written'])
        .default('core'),
    )
    .option('--mc-as-mac', 'sort Mc as if it were spelt Mac');
}

const withFuzzy = (command: Command): Command =>
  command.option('--fuzzy', 'also match nicknames, other spellings and typos, and give each match a score');

const withEvidence = (command: Command): Command =>
  withFuzzy(command).option(
    '--evidence',
    'also compare the other columns, such as dates of birth, e-mails and addresses; includes --fuzzy',
  );

function withMatchOptions(command: Command): Command {
  return command
    .option('--ignore <column>', 'weigh the evidence without this column; can be repeated', repeated)
    .option(
      '--review <file>',
      'weigh the evidence, and write the doubtful pairs to this file for a person to decide',
    )
    .option(
      '--decisions <file>',
      'weigh the evidence, and obey the decisions (same or different) in a review file',
    )
    .option(
      '--within <column>',
      'match only rows that have the same value in this column; can be repeated',
      repeated,
    )
    .addOption(new Option('--dates <order>', 'how to read a date such as 01/02/1980').choices(DATE_ORDERS));
}

export function declareListCommands(library: Library, declare: Declare): void {
  const tidying = declare(
    'tidy',
    "put the names right, in the list's own columns: SEAN OSULLIVAN becomes Sean O'Sullivan",
    'tidy members.csv -o tidy.csv',
    'tidy members.xlsx -o tidy.xlsx --changes changes.csv',
  ).option('--changes <file>', 'write each changed cell, before and after, to this file');
  onOneList(tidying).action((file, options) => tidyCommand(library, file, options));

  const annotating = declare(
    'annotate',
    'add columns with the parts of each name, a key to sort by, and its usual capitals',
    'annotate members.csv -o annotated.xlsx',
    'annotate members.csv --column "Contact" --json',
  );
  onOneList(withSortOptions(annotating)).action((file, options) =>
    runOnList(library, file, options, annotate(library, options)),
  );

  const sorting = declare('sort', 'sort rows by name', 'sort members.csv --convention library');
  onOneList(withSortOptions(sorting)).action((file, options) =>
    runOnList(library, file, options, sort(library, options)),
  );

  const searching = declare(
    'search <query>',
    'find the rows that have a name, however it was typed, with the best match first',
    'search "O Sullivan" members.csv',
    'search "Paddy Cavanagh" members.csv --fuzzy',
  );
  onOneList(withFuzzy(searching)).action((query, file, options) =>
    runOnList(library, file, options, search(library, query, options)),
  );

  const grouping = declare(
    'dupes',
    'list the rows that seem to be one person, with the reasons; it changes nothing',
    'dupes members.csv --evidence -o duplicates.csv',
    'dupes members.csv --fuzzy --within "Date of birth"',
  );
  onOneList(withMatchOptions(withEvidence(grouping))).action((file, options) =>
    matchCommand(library, file, options, dupes),
  );

  const merging = declare(
    'merge',
    'write every person once, with the blanks filled in from their other rows',
    'merge members.csv -o clean.csv --review doubtful.csv',
    'merge members.csv -o final.csv --decisions doubtful.csv',
  );
  onOneList(withMatchOptions(merging)).action((file, options) => matchCommand(library, file, options, merge));

  const linking = declare(
    'link',
    'join two lists: write each left row beside its best match on the right',
    'link this-year.csv last-year.xlsx --fuzzy --unmatched lapsed.csv',
    'link entries.csv members.csv --evidence --one-to-one',
    'link roll.csv payments.csv --right-column Payer --within Born --right-within DOB',
  )
    .argument('<left>', FILE_HELP)
    .argument('<right>', 'the list to look in, in any of those formats')
    .option('--unmatched <file>', 'write the right rows that were not matched to this file')
    .option('--one-to-one', 'give each right row to one left row at most, the one that fits it best');
  withMatchOptions(withEvidence(linking)).option(
    '--right-within <column>',
    "the right list's heading for each --within column, if it differs",
    repeated,
  );
  const flags = withReadingOptions(new Command()).options;
  withSideOptions(withListOptions(linking), flags).action((left, right, options) =>
    linkCommand(library, { left, right }, options, flags),
  );
}
