import { assertKnownKeys } from '@litesets/clean/keys';
import { boundedRows } from '../limits.ts';
import { Document } from '../markup/document.ts';
import type { Element } from '../markup/elements.ts';
import { fieldReader } from '../markup/fields.ts';
import type { GridRow } from '../markup/grid.ts';
import { freeName, readTable } from '../markup/table.ts';
import { cellText, verbatimText } from '../markup/text.ts';
import { isHidden } from '../markup/visibility.ts';
import type { Extractor, Page } from '../source.ts';
import { type TextOptions, warnOfHidden } from './markup.ts';
import { recordMaker } from './records.ts';

export interface TableOptions extends TextOptions {
  /** More keys: what `select` finds in the cell under `column`, or without one in the whole row. */
  fields?: Record<string, { column?: string; select: string }>;
  /** The key under which each row gets its table's caption. */
  caption?: string;
}

function* tableRecords(
  document: Document,
  element: Element,
  { fields = {}, caption, verbatim }: TableOptions,
  page: Page,
): Generator<Record<string, string>> {
  const table = readTable(element, verbatim);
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
  for (const [row, section] of table.rows()) yield makeRecord(reads.map((read) => read(row, section)));
}

/** The rows of each table that matches, keyed by heading, or by column number where there is none. */
export function htmlTable(selector: string, options: TableOptions = {}): Extractor<Record<string, string>> {
  assertKnownKeys(options, ['verbatim', 'fields', 'caption'], 'The options of htmlTable');
  for (const [name, field] of Object.entries(options.fields ?? {})) {
    assertKnownKeys(field, ['column', 'select'], `The field "${name}" of htmlTable`);
    if (typeof field.select !== 'string')
      throw new Error(`The field "${name}" needs \`select\`, such as 'a@href'.`);
  }
  function* records(text: string, page: Page): Generator<Record<string, string>> {
    const document = new Document(text, 'html');
    const located = { ...page, url: document.base(page.url) };
    for (const table of document.select(selector)) yield* tableRecords(document, table, options, located);
  }
  return { extension: 'html', read: (text, page = {}) => boundedRows(records(text, page)) };
}
