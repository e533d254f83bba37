import { once } from 'node:events';
import {
  csvRows,
  type Extractor,
  fetchPlace,
  htmlList,
  htmlRecords,
  htmlTable,
  type Inspected,
  inspect,
  jsonEntries,
  jsonLines,
  jsonList,
  listTables,
  wordList,
  xlsxRows,
  xmlList,
  xmlRecords,
} from '@litesets/scrape';
import { type Command, Option } from 'commander';
import { withHttp } from './scrape.ts';

const KINDS = ['html', 'xml', 'json', 'jsonl', 'csv', 'xlsx', 'lines'] as const;
const CHUNK_LENGTH = 64 * 1024;

interface ExtractOptions {
  select?: string;
  field?: string[];
  table?: boolean;
  verbatim?: boolean;
  xml?: boolean;
  format?: (typeof KINDS)[number];
  path?: string;
  entries?: boolean;
  delimiter?: string;
  header: boolean;
  sheet?: string;
  member?: string;
  encoding?: string;
}

const FLAGS_OF_KIND = {
  html: ['select', 'field', 'table', 'verbatim'],
  xml: ['select', 'field', 'verbatim'],
  json: ['path', 'entries'],
  jsonl: [],
  csv: ['delimiter'],
  xlsx: ['sheet'],
  lines: [],
} satisfies Record<string, (keyof ExtractOptions)[]>;

function parseFields<Field>(pairs: string[], parse: (selector: string) => Field): Record<string, Field> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, selector = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (!name) throw new Error(`--field takes NAME=SELECTOR, such as url=a@href, and not "${pair}".`);
      return [name, parse(selector)];
    }),
  );
}

function markupExtractor(
  kind: 'html' | 'xml',
  { select, field, table, verbatim }: ExtractOptions,
  page: Inspected,
): Extractor<unknown> {
  if (select === undefined) {
    const tables = kind === 'html' ? listTables(page.text) : [];
    const offers = tables.map(
      ({ selector, rows, caption, headings }) =>
        `\n  --select '${selector}' --table    ${rows} rows: ${[caption, headings.join(', ')].filter(Boolean).join('; ').slice(0, 100)}`,
    );
    throw new Error(`Name the elements to read, with --select.${offers.join('')}`);
  }
  if (table) {
    const fields = parseFields(field ?? [], (selector) => {
      const [, column, inCell = selector] = /^(.*?)::(.*)$/s.exec(selector) ?? [];
      return { column, select: inCell };
    });
    return htmlTable(select, { fields, verbatim });
  }
  const fields = field && parseFields(field, String);
  if (kind === 'xml')
    return fields ? xmlRecords(select, fields, { verbatim }) : xmlList(select, { verbatim });
  return fields ? htmlRecords(select, fields, { verbatim }) : htmlList(select, { verbatim });
}

function chooseExtractor(page: Inspected, options: ExtractOptions): Extractor<unknown> {
  const { select, table, path, delimiter, header, sheet } = options;
  // A fragment of a page need not start with a tag.
  const isFragment = select !== undefined && page.kind === 'csv' && page.text.includes('<');
  const found = isFragment || (table && page.kind === 'xml') ? 'html' : page.kind;
  const kind = options.format ?? (options.xml && !table ? 'xml' : found);
  const own: string[] = FLAGS_OF_KIND[kind];
  const stray = Object.values(FLAGS_OF_KIND)
    .flat()
    .find((flag) => options[flag] !== undefined && !own.includes(flag));
  if (stray)
    throw new Error(
      `This is read as ${kind}, to which --${stray} does not apply. --format names another kind.`,
    );

  if (kind === 'html' || kind === 'xml') return markupExtractor(kind, options, page);
  if (kind === 'json') return (options.entries ? jsonEntries : jsonList)(...(path?.split('.') ?? []));
  if (kind === 'csv') return csvRows({ delimiter, header });
  if (kind === 'xlsx') return xlsxRows({ sheet, header });
  return kind === 'jsonl' ? jsonLines() : wordList();
}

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
