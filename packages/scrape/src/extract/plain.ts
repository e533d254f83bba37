import { parse } from 'csv-parse/sync';
import type { Extractor } from '../source.ts';

export const splitLines = (text: string): string[] => text.split(/\r\n|\r|\n/);

/** The items of the array that the keys in `path` lead to. */
export function jsonList<Row = string>(...path: string[]): Extractor<Row> {
  return {
    extension: 'json',
    read(text: string): Row[] {
      const list: unknown = path.reduce((value, key) => value?.[key], JSON.parse(text));
      if (!Array.isArray(list)) throw new Error(`The JSON has no array at ${path.join('.') || 'its top'}.`);
      return list;
    },
  };
}

/** Records keyed by the header, which must have the given columns. */
export function csvRows<Column extends string>(...columns: Column[]): Extractor<Record<Column, string>> {
  const checkHeader = (header: string[]): string[] => {
    const missing = columns.filter((column) => !header.includes(column));
    if (missing.length > 0)
      throw new Error(`The CSV header lacks ${missing.join(', ')}; it has ${header.join(', ')}.`);
    return header;
  };
  return {
    extension: 'csv',
    read: (text) =>
      parse(text, {
        columns: checkHeader,
        record_delimiter: ['\r\n', '\n', '\r'],
        skip_empty_lines: true,
        skip_records_with_empty_values: true,
        trim: true,
      }) as Record<Column, string>[],
  };
}

/** One word a line, without blank lines and # comments. The first group of `pattern` cuts it out of a longer line. */
export function wordList(pattern?: RegExp): Extractor<string> {
  return {
    extension: 'txt',
    read(text: string): string[] {
      if (/^\s*<(?:!doctype|html|\?xml)/i.test(text)) throw new Error('This is a web page, not a word list.');
      return splitLines(text)
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'))
        .map((line) => pattern?.exec(line)?.[1] ?? line);
    },
  };
}
