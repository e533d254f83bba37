import { once } from 'node:events';
import { fetchPlace, inspect } from '@litesets/scrape';
import type { Command } from 'commander';
import { chooseExtractor, type ExtractOptions } from './choose-extractor.ts';
import { addReadingFlags, timeoutMsOf } from './reading-flags.ts';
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
  const page = await inspect(
    await withHttp((http) => fetchPlace(http, place, timeoutMsOf(options))),
    options,
  );
  if (page.warning) warn(page.warning);
  let leftOut = 0;
  const rows = chooseExtractor(page, options).read(page.text, { ...page, warn, leaveOut: () => leftOut++ });
  if (leftOut > 0) warn(`lines left out as titles, comments, units, totals or notes: ${leftOut}`);
  if (rows.length === 0)
    throw new Error(
      options.select
        ? `Nothing in ${place} matches ${options.select}. Try a looser selector.`
        : `${place} has no rows.`,
    );
  await printRows(rows);
}

export function addExtractCommand(program: Command): void {
  const command = program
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
    .option('--path <keys>', 'JSON, YAML: the keys that lead to the rows, joined by dots')
    .option('--entries', 'JSON, YAML: read an object that is keyed by name')
    .option('--no-header', 'CSV, xlsx: the first row is data');
  addReadingFlags(command, ['lines']).option('--xml', 'the same as --format xml').action(extract);
}
