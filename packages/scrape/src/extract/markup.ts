import type { Extractor } from '../source.ts';
import { loadHtml, loadXml } from './document.ts';
import { tableRecords } from './table.ts';
import { textOf } from './text.ts';

/** The text of each element that matches. */
export function htmlList(selector: string): Extractor<string> {
  return { extension: 'html', read: (text) => loadHtml(text)(selector).toArray().map(textOf) };
}

export function xmlList(selector: string): Extractor<string> {
  return { extension: 'xml', read: (text) => loadXml(text)(selector).toArray().map(textOf) };
}

/** The body rows of each table that matches, keyed by heading. */
export function htmlTable(selector: string): Extractor<Record<string, string>> {
  return { extension: 'html', read: (text) => loadHtml(text)(selector).toArray().flatMap(tableRecords) };
}

/** One record for each element that matches; a field lists the texts that its own selector finds inside. */
export function xmlRecords<Field extends string>(
  selector: string,
  fields: Record<Field, string>,
): Extractor<Record<Field, string[]>> {
  return {
    extension: 'xml',
    read(text: string): Record<Field, string[]>[] {
      const $ = loadXml(text);
      return $(selector)
        .toArray()
        .map((element) => {
          const entries = Object.entries<string>(fields).map(([field, inner]) => [
            field,
            $(element).find(inner).toArray().map(textOf),
          ]);
          return Object.fromEntries(entries);
        });
    },
  };
}
