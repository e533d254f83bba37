import {
  csvRows,
  type Extractor,
  htmlList,
  htmlRecords,
  htmlTable,
  type Inspected,
  jsonEntries,
  jsonLines,
  jsonList,
  type Kind,
  listTables,
  markdownTable,
  markdownToHtml,
  wordList,
  xlsxRows,
  xmlList,
  xmlRecords,
  yamlEntries,
  yamlList,
} from '@litesets/scrape';
import { assertFlagsApply, CSV_FLAGS, type ReadingFlags, XLSX_FLAGS } from './reading-flags.ts';

export interface ExtractOptions extends ReadingFlags {
  select?: string;
  field?: string[];
  table?: boolean;
  verbatim?: boolean;
  xml?: boolean;
  format?: Kind | 'lines';
  path?: string;
  entries?: boolean;
}

const FLAGS_OF_KIND: Record<Kind | 'lines', readonly (keyof ExtractOptions)[]> = {
  html: ['select', 'field', 'table', 'verbatim', 'footer'],
  markdown: ['select', 'field', 'table', 'verbatim', 'footer'],
  xml: ['select', 'field', 'verbatim'],
  json: ['path', 'entries'],
  yaml: ['path', 'entries'],
  jsonl: [],
  csv: CSV_FLAGS,
  xlsx: XLSX_FLAGS,
  lines: [],
};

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
  kind: 'html' | 'xml' | 'markdown',
  { select, field, table, verbatim, footer }: ExtractOptions,
  page: Inspected,
): Extractor<unknown> {
  if (select === undefined) {
    const tables = kind === 'xml' ? [] : listTables(kind === 'html' ? page.text : markdownToHtml(page.text));
    if (kind === 'markdown' && tables.length === 1)
      return markupExtractor(kind, { select: 'table', field, verbatim, footer }, page);
    const offers = tables.map(
      ({ selector, rows, caption, headings }) =>
        `\n  --select '${selector}' --table    ${rows} rows: ${[caption, headings.join(', ')].filter(Boolean).join('; ').slice(0, 100)}`,
    );
    throw new Error(`Name the elements to read, with --select.${offers.join('')}`);
  }
  if (table || kind === 'markdown') {
    const fields = parseFields(field ?? [], (selector) => {
      const [, column, inCell = selector] = /^(.*?)::(.*)$/s.exec(selector) ?? [];
      return { column, select: inCell };
    });
    return (kind === 'markdown' ? markdownTable : htmlTable)(select, { fields, verbatim, footer });
  }
  if (footer !== undefined) throw new Error('--footer applies to a table. Add --table.');
  const fields = field && parseFields(field, String);
  if (kind === 'xml')
    return fields ? xmlRecords(select, fields, { verbatim }) : xmlList(select, { verbatim });
  return fields ? htmlRecords(select, fields, { verbatim }) : htmlList(select, { verbatim });
}

export function chooseExtractor(page: Inspected, options: ExtractOptions): Extractor<unknown> {
  const { select, table, path, header } = options;
  // A fragment of a page need not start with a tag.
  const isFragment = select !== undefined && page.kind === 'csv' && page.text.includes('<');
  const found = isFragment || (table && page.kind === 'xml') ? 'html' : page.kind;
  const kind = options.format ?? (options.xml && !table ? 'xml' : found);
  assertFlagsApply(options, kind, FLAGS_OF_KIND);

  const keys = path?.split('.') ?? [];
  const own = { header, ...Object.fromEntries(FLAGS_OF_KIND[kind].map((flag) => [flag, options[flag]])) };
  if (kind === 'html' || kind === 'xml' || kind === 'markdown') return markupExtractor(kind, options, page);
  if (kind === 'json') return (options.entries ? jsonEntries : jsonList)(...keys);
  if (kind === 'yaml') return (options.entries ? yamlEntries : yamlList)(...keys);
  if (kind === 'csv') return csvRows(own);
  if (kind === 'xlsx') return xlsxRows(own);
  return kind === 'jsonl' ? jsonLines() : wordList();
}
