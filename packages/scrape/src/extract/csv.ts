import { type Row, readDelimited, type TextRow } from '@litesets/tables';
import { boundedRows } from '../limits.ts';
import type { Page } from '../source.ts';
import { lacking } from './headings.ts';
import { type LayoutOptions, type Rows, records, split, type WidthOptions } from './tabular.ts';
import { assertNotPage } from './word-list.ts';

/** The options of `csvRows`. */
export interface CsvOptions extends LayoutOptions, WidthOptions {
  /** One character, or 'whitespace' for any run of spaces and tabs. By default it is found, among comma, semicolon, tab and bar. */
  delimiter?: string;
  /** A line that starts with this text, such as '#', is left out, and listed in rejects.csv. */
  comment?: string;
  /** Whether `comment` also starts a comment later in a line, outside quotes. */
  inlineComments?: boolean;
}

const CSV_KEYS = ['delimiter', 'comment', 'inlineComments', 'shortRows', 'trailingDelimiter'];

function withoutComments(rows: Iterable<TextRow>, page: Page): Iterable<Row> {
  for (const { cells, comment } of rows)
    if (comment) page.leaveOut?.(comment, cells.length > 0 ? 'comment after a row' : 'comment');
  return {
    *[Symbol.iterator](): Generator<Row> {
      for (const row of rows) if (row.cells.some(Boolean)) yield row;
    },
  };
}

/** Records of CSV, TSV and the like, keyed by the header, which must have the given columns. */
export function csvRows<Column extends string>(...columns: Column[]): Rows<Column>;
export function csvRows<Column extends string>(...columnsAndOptions: [...Column[], CsvOptions]): Rows<Column>;
export function csvRows(...given: (string | CsvOptions)[]): Rows<string> {
  const [columns, options] = split(given, CSV_KEYS, 'csvRows');
  const { comment, inlineComments } = options;
  if (inlineComments && !comment)
    throw new Error("The option `inlineComments` needs `comment` (--comment), such as '#'.");
  const hasHeader = options.header !== false;
  const isHeader = (cells: string[]): boolean =>
    hasHeader && columns.length > 0 && lacking(columns, cells).length === 0;

  function findDelimiter(text: string, page: Page): string | undefined {
    if (comment || options.skip) return readDelimited(text, { isHeader, comment }).delimiter;
    const [firstLine = ''] = /\S[^\r\n]*/.exec(text) ?? [];
    // Excel's own line names it.
    if (/^"?sep=/i.test(firstLine)) return undefined;
    const [top] = readDelimited(firstLine, { delimiter: ',' }).rows;
    const isComma = columns.length > 0 ? isHeader(top?.cells ?? []) : !/[;\t|]/.test(firstLine);
    if (isComma) return ',';
    const { delimiter } = readDelimited(text, { isHeader });
    if (!hasHeader && new Set(firstLine.match(/[,;\t|]/g)).size > 1)
      page.warn?.(`the delimiter is taken to be ${JSON.stringify(delimiter)}; name another if that is wrong`);
    return delimiter;
  }
  return {
    extension: /^(?:\t|tab)$/.test(options.delimiter ?? '') ? 'tsv' : 'csv',
    read(text: string, page: Page = {}): Record<string, string>[] {
      assertNotPage(text, 'a table of text');
      const { rows } = readDelimited(text, {
        delimiter: options.delimiter ?? findDelimiter(text, page),
        trim: true,
        comment,
        inlineComments,
      });
      return boundedRows(records(comment ? withoutComments(rows, page) : rows, columns, options, page));
    },
  };
}
