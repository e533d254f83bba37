import { readDelimited } from '@litesets/tables';
import { boundedRows } from '../limits.ts';
import type { Page } from '../source.ts';
import { type HeaderOption, lacking, type Rows, records, split } from './tabular.ts';
import { assertNotPage } from './word-list.ts';

export interface CsvOptions extends HeaderOption {
  /** One character. By default it is found, among comma, semicolon, tab and bar. */
  delimiter?: string;
}

/** Records of CSV, TSV and the like, keyed by the header, which must have the given columns. */
export function csvRows<Column extends string>(...columns: Column[]): Rows<Column>;
export function csvRows<Column extends string>(...columnsAndOptions: [...Column[], CsvOptions]): Rows<Column>;
export function csvRows(...given: (string | CsvOptions)[]): Rows<string> {
  const [columns, options] = split(given, ['delimiter', 'header'], 'csvRows');
  const hasHeader = options.header !== false;
  const isHeader = (cells: string[]): boolean =>
    hasHeader && columns.length > 0 && lacking(columns, cells).length === 0;

  function findDelimiter(text: string, page: Page): string | undefined {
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
      });
      return boundedRows(records(rows, columns, options, page));
    },
  };
}
