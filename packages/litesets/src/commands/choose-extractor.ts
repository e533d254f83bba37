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
  listTables,
  wordList,
  xlsxRows,
  xmlList,
  xmlRecords,
} from '@litesets/scrape';

export const KINDS = ['html', 'xml', 'json', 'jsonl', 'csv', 'xlsx', 'lines'] as const;

export interface ExtractOptions {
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

export function chooseExtractor(page: Inspected, options: ExtractOptions): Extractor<unknown> {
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
