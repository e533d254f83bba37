import { assertKnownKeys } from '@litesets/clean/keys';
import { boundedRows } from '../limits.ts';
import { Document, type Markup } from '../markup/document.ts';
import { childElements, type Element } from '../markup/elements.ts';
import { fieldReader, splitField } from '../markup/fields.ts';
import { preferSeen } from '../markup/visibility.ts';
import type { Extractor, Page } from '../source.ts';
import { recordMaker } from './records.ts';

/** How the text of an element is read. */
export interface TextOptions {
  /** Text and links exactly as written, with hidden parts, footnote marks and white space. */
  verbatim?: boolean;
}

/** `'css'` is the text of the first match, `'css@name'` its attribute, and `['css']` lists every match. */
export type Field = string | readonly [string];

/** A record with a text for each field, or a list of texts for a field whose selector is in brackets. */
export type Values<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name] extends string ? string : string[];
};

export function warnOfHidden(count: number, page: Page): void {
  if (count > 0) page.warn?.(`${count} hidden rows are left out; the verbatim option keeps them`);
}

function eachMatch<Row>(
  markup: Markup,
  selector: string,
  keepsHidden: boolean | undefined,
  makeReader: (document: Document, base: string | undefined, page: Page) => (match: Element) => Row,
): Extractor<Row> {
  return {
    extension: markup,
    read(text: string, page: Page = {}): Row[] {
      const document = new Document(text, markup);
      const found = document.select(selector);
      const matches = keepsHidden ? found : preferSeen(found);
      warnOfHidden(found.length - matches.length, page);
      return boundedRows(matches, makeReader(document, document.base(page.url), page));
    },
  };
}

function list(markup: Markup, field: string, options: TextOptions): Extractor<string> {
  assertKnownKeys(options, ['verbatim'], `The options of ${markup}List`);
  const [css, attribute] = splitField(field);
  return eachMatch(markup, css, options.verbatim || attribute !== undefined, (document, base) => {
    return fieldReader(document, attribute ? `@${attribute}` : '', { ...options, base }).first;
  });
}

/** Tells of each attribute and child element of a record that no field's selector names. */
function unreadReporter(fields: Field[], unread: (field: string) => void): (record: Element) => void {
  const told = new Set(
    fields.flatMap(
      (field) =>
        String(field)
          .replaceAll('\\', '')
          .match(/@?[^\s>+~,@[\]()]+/g) ?? [],
    ),
  );
  return (record) => {
    const attributes = Object.keys(record.attribs).filter((name) => !/^xmlns\b/.test(name));
    const names = [...attributes.map((name) => `@${name}`), ...childElements(record).map(({ name }) => name)];
    for (const name of names) {
      if (!told.has(name)) unread(name);
      told.add(name);
    }
  };
}

function records<Row>(
  markup: Markup,
  selector: string,
  fields: Record<string, Field>,
  options: TextOptions,
): Extractor<Row> {
  assertKnownKeys(options, ['verbatim'], `The options of ${markup}Records`);
  for (const [name, field] of Object.entries(fields)) {
    if (typeof field !== 'string' && (field?.length !== 1 || typeof field[0] !== 'string'))
      throw new Error(`The field "${name}" must be a selector, such as 'a', 'a@href' or ['li'].`);
  }
  const makeRecord = recordMaker<string | string[]>(Object.keys(fields));
  return eachMatch(markup, selector, options.verbatim, (document, base, { unread }) => {
    const readers = Object.values(fields).map((field) => {
      const { first, all } = fieldReader(document, String(field), { ...options, base });
      return typeof field === 'string' && markup === 'html' ? first : all;
    });
    const report = markup === 'xml' && unread ? unreadReporter(Object.values(fields), unread) : undefined;
    return (match) => {
      report?.(match);
      return makeRecord(readers.map((read) => read(match))) as Row;
    };
  });
}

/** The text of each element that matches, or with `css@name` its attribute. */
export const htmlList = (selector: string, options: TextOptions = {}): Extractor<string> =>
  list('html', selector, options);

/** As `htmlList`, for an XML file. */
export const xmlList = (selector: string, options: TextOptions = {}): Extractor<string> =>
  list('xml', selector, options);

/** One record for each element that matches. A field that finds nothing in it is empty. */
export const htmlRecords = <const Fields extends Record<string, Field>>(
  selector: string,
  fields: Fields,
  options: TextOptions = {},
): Extractor<Values<Fields>> => records('html', selector, fields, options);

/** One record for each element that matches; a field lists all that its own selector finds inside. */
export const xmlRecords = <Name extends string>(
  selector: string,
  fields: Record<Name, string>,
  options: TextOptions = {},
): Extractor<Record<Name, string[]>> => records('xml', selector, fields, options);
