import { once } from 'node:events';
import { fetchPlace, inspect } from '@litesets/scrape';
import { type Command, Option } from 'commander';
import { chooseExtractor, type ExtractOptions, KINDS } from './choose-extractor.ts';
import { withHttp } from './scrape.ts';

const CHUNK_LENGTH = 64 * 1024;

async function printRows(rows: unknown[]): Promise<void> {
  let chunk = '';
  for (const [index, row] of rows.entries()) {
    chunk += `${JSON.stringify(row)}\n`;
    if (chunk.length < CHUNK_LENGTH && index < rows.length - 1) continue;
    // A reader that has gone, as `head` does, ends the wait with an error.
    if (!process.stdout.write(chunk) && !(await once(process.stdout, 'drain').catch(() => false))) return;
    chunk = '';
  }
}

async function extract(place: string, options: ExtractOptions): Promise<void> {
  const warn = (message: string): void => console.warn(`warning: ${message}`);
  const page = await inspect(await withHttp((http) => fetchPlace(http, place)), options);
  if (page.warning) warn(page.warning);
  const rows = chooseExtractor(page, options).read(page.text, { ...page, warn });
  if (rows.length === 0)
    throw new Error(
      options.select
        ? `Nothing in ${place} matches ${options.select}. Try a looser selector.`
        : `${place} has no rows.`,
    );
  await printRows(rows);
}

export function addExtractCommand(program: Command): void {
  program
    .command('extract <file-or-url>')
    .description('try an extractor: prints each row as one line of JSON')
    .option('--select <css>', 'HTML, XML: the elements to read; css@name reads an attribute')
    .option('--table', 'read each match as a table, one JSON object a row')
    .option(
      '--field <name=css>',
      'read each match as a record with this field; in a table, name=COLUMN::css',
      (pair, pairs: string[] = []) => [...pairs, pair],
    )
    .option('--verbatim', 'text and links exactly as written')
    .option('--path <keys>', 'JSON: the keys that lead to the rows, joined by dots')
    .option('--entries', 'JSON: read an object that is keyed by name')
    .option('--delimiter <character>', 'CSV: overrule the detected delimiter')
    .option('--no-header', 'CSV, xlsx: the first row is data')
    .option('--sheet <name>', 'xlsx: the sheet to read')
    .option('--member <path>', 'the file to read in a zip or tar')
    .addOption(new Option('--format <kind>', 'overrule the detected kind of file').choices(KINDS))
    .option('--xml', 'the same as --format xml')
    .option('--encoding <name>', 'overrule the detected encoding')
    .action(extract);
}
