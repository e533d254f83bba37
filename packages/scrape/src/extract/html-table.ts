import { assertKnownKeys } from '@litesets/clean/keys';
import { boundedRows } from '../limits.ts';
import { Document } from '../markup/document.ts';
import type { Element } from '../markup/elements.ts';
import { fieldReader } from '../markup/fields.ts';
import type { GridRow } from '../markup/grid.ts';
import { freeName, readTable, type Table } from '../markup/table.ts';
import { cellText, verbatimText } from '../markup/text.ts';
import { isHidden } from '../markup/visibility.ts';
import type { Extractor, Page } from '../source.ts';
import { assertFooter, type FooterOption, withoutFooter } from './footer.ts';
import { type TextOptions, warnOfHidden } from './markup.ts';
import { recordMaker } from './records.ts';

/** The options of `htmlTable` and `markdownTable`. */
export interface TableOptions extends TextOptions, FooterOption {
  /** Of the tables that match the selector, only those that have all these headings are read. */
  columns?: readonly string[];
  /** Whether just one table may be read. A second one is then an error, and is not merged into the first. */
  single?: boolean;
  /** More keys: what `select` finds in the cell under `column`, or without one in the whole row. */
  fields?: Record<string, { column?: string; select: string }>;
  /** The key under which each row gets its table's caption. */
  caption?: string;
}

function* tableRecords(
  document: Document,
  table: Table,
  { fields = {}, caption, verbatim, footer }: TableOptions,
  page: Page,
): Generator<Record<string, string>> {
  const { columns } = table;
  warnOfHidden(table.hiddenRows, page);
  if (columns.length === 0) return;

  const readers = new Map<string, (row: GridRow, section: string) => string>();
  columns.forEach((name, column) => {
    let above: Element | undefined;
    let text = '';
    readers.set(name, ({ cells: { [column]: cell } }) => {
      if (cell !== above)
        text = !cell ? '' : verbatim ? verbatimText(cell) : isHidden(cell) ? '' : cellText(cell);
      above = cell;
      return text;
    });
  });
  if (table.hasSections)
    readers.set(freeName('section', columns.length + 1, new Set(columns)), (_, section) => section);
  if (caption) readers.set(caption, () => table.caption);
  for (const [name, { column, select }] of Object.entries(fields)) {
    const index = column === undefined ? undefined : columns.indexOf(column);
    if (index === -1) throw new Error(`The table has no column "${column}". It has: ${columns.join(', ')}.`);
    const { first } = fieldReader(document, select, { verbatim, base: page.url });
    readers.set(name, (row) => {
      const scope = index === undefined ? row.element : row.cells[index];
      return scope ? first(scope) : '';
    });
  }

  const makeRecord = recordMaker<string>([...readers.keys()]);
  const reads = [...readers.values()];
  function* records(): Generator<Record<string, string>> {
    for (const [row, section] of table.rows()) yield makeRecord(reads.map((read) => read(row, section)));
  }
  const cellsOf = (record: Record<string, string>): string[] => columns.map((name) => record[name] ?? '');
  yield* withoutFooter(records(), { footer }, { width: columns.length, cellsOf }, page);
}

function chooseTables(document: Document, selector: string, options: TableOptions): Table[] {
  const { columns = [], single, verbatim } = options;
  const matches = document.select(selector).map((element) => readTable(element, verbatim));
  const tables = matches.filter((table) => columns.every((name) => table.columns.includes(name)));
  if (tables.length === 0 && matches[0])
    throw new Error(
      `No table that matches ${selector} has the columns ${columns.join(', ')}. The first has: ${matches[0].columns.join(', ')}. If the page has changed, change the selector or the option \`columns\`.`,
    );
  if (single && tables.filter((table) => table.columns.length > 0).length > 1)
    throw new Error(
      `${tables.length} tables match ${selector}, where the pipeline expects one. Give it a selector for the right table, which \`litesets extract\` lists, or remove the option \`single\` to read them all.`,
    );
  return tables;
}

export function tableExtractor(
  selector: string,
  options: TableOptions,
  extractor: string,
): Extractor<Record<string, string>> {
  const keys = ['verbatim', 'fields', 'caption', 'columns', 'single', 'footer'];
  assertKnownKeys(options, keys, `The options of ${extractor}`);
  assertFooter(options);
  if (options.columns !== undefined && !Array.isArray(options.columns))
    throw new Error("The option `columns` takes a list of headings, such as ['Name'].");
  for (const [name, field] of Object.entries(options.fields ?? {})) {
    assertKnownKeys(field, ['column', 'select'], `The field "${name}" of ${extractor}`);
    if (typeof field.select !== 'string')
      throw new Error(`The field "${name}" needs \`select\`, such as 'a@href'.`);
  }
  function* records(text: string, page: Page): Generator<Record<string, string>> {
    const document = new Document(text, 'html');
    const located = { ...page, url: document.base(page.url) };
    for (const table of chooseTables(document, selector, options))
      yield* tableRecords(document, table, options, located);
  }
  return { extension: 'html', read: (text, page = {}) => boundedRows(records(text, page)) };
}

/** The rows of each table that matches, keyed by heading, or by column number where there is none. */
export const htmlTable = (selector: string, options: TableOptions = {}): Extractor<Record<string, string>> =>
  tableExtractor(selector, options, 'htmlTable');
