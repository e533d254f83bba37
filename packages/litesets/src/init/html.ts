import {
  Document,
  descendants,
  type Element,
  type Inspected,
  markdownToHtml,
  seenText,
} from '@litesets/scrape';
import { uniqueName } from '@litesets/tables';
import { columnName } from './names.ts';
import type { Hints } from './options.ts';
import { onlyTable, tableReading } from './page-table.ts';
import { type Reading, readWith } from './reading.ts';

const SAMPLE_ITEMS = 200;
const PLAIN_CLASS = /^[a-z][\w-]*$/i;

/** The classes that each name one part of an item, when those parts are all its text. */
function partsOf(items: Element[]): string[] {
  const byClass = new Map<string, Map<Element, Element[]>>();
  for (const item of items) {
    for (const element of descendants(item)) {
      for (const name of element.attribs.class?.split(/\s+/).filter((one) => PLAIN_CLASS.test(one)) ?? []) {
        const inItems = byClass.get(name) ?? new Map<Element, Element[]>();
        byClass.set(name, inItems.set(item, [...(inItems.get(item) ?? []), element]));
      }
    }
  }
  const candidates = [...byClass].flatMap(([name, inItems]) => {
    const elements = [...inItems.values()].flat();
    // A label has the same text in every item.
    const varies = new Set(elements.map((element) => seenText(element))).size > 1;
    return elements.length === inItems.size && varies ? { name, elements: new Set(elements) } : [];
  });
  const innermost = candidates.filter(({ elements }, index) => {
    const inside = [...elements].flatMap((element) => [...descendants(element)]);
    return !candidates.some(
      (other, at) =>
        inside.some((element) => other.elements.has(element)) ||
        (at < index && [...elements].every((element) => other.elements.has(element))),
    );
  });
  const letters = (elements: Iterable<Element>): number =>
    [...elements].reduce((sum, element) => sum + seenText(element).replace(/[^\p{L}\p{N}]/gu, '').length, 0);
  const covered = innermost.reduce((sum, { elements }) => sum + letters(elements), 0);
  return innermost.length > 1 && covered === letters(items) ? innermost.map(({ name }) => name) : [];
}

function listReading(document: Document, selector: string): Reading {
  const items = document.select(selector).slice(0, SAMPLE_ITEMS);
  const parts = partsOf(items);
  // Generated class names often share their start.
  const shared = /^((?:[a-z]+[-_]+)*)[a-z]\S*(?: \1[a-z]\S*)+$/i.exec(parts.join(' '))?.[1] ?? '';
  const taken = new Set<string>();
  const fields = parts.map((name) => [uniqueName(columnName(name.slice(shared.length)), taken), `.${name}`]);
  if (fields.length === 0) fields.push(['text', '']);
  if (items.every(({ attribs }) => attribs.href)) fields.push([uniqueName('link', taken), '@href']);
  else if (items.every((item) => document.select('a[href]', item).length > 0))
    fields.push([uniqueName('link', taken), 'a@href']);
  return fields.length > 1
    ? readWith('htmlRecords', selector, Object.fromEntries(fields))
    : readWith('htmlList', selector);
}

/** `select` may name a table, the element around one, a list, or its items. */
function selectedReading(page: Inspected, document: Document, selector: string, hints: Hints): Reading {
  const matches = document.select(selector);
  const [first] = matches;
  if (!first)
    throw new Error(`Nothing in the page matches ${selector}. Without --select, init lists its tables.`);
  const outer = selector.includes(',') ? `:is(${selector})` : selector;
  if (first.name === 'table') return tableReading('htmlTable', page, selector, matches.length, hints);
  if (first.name === 'tr' || first.name === 'tbody')
    throw new Error(
      `${selector} is a part of a table. Select the table itself, so that its headings are read.`,
    );
  if (matches.length === 1 && document.select('table', first).length === 1)
    return tableReading('htmlTable', page, `${outer} table`, 1, hints);
  return listReading(document, first.name === 'ul' || first.name === 'ol' ? `${outer} > li` : selector);
}

export function htmlReading(page: Inspected, hints: Hints): Reading {
  const selector =
    hints.select ??
    onlyTable(page.text, "Name the items of its list with --select, such as --select 'ul.names > li'.");
  const document = new Document(page.text, 'html');
  const language = document.select('html')[0]?.attribs.lang;
  return { ...selectedReading(page, document, selector, hints), language };
}

export function markdownReading(page: Inspected, hints: Hints): Reading {
  const html = markdownToHtml(page.text);
  const selector = hints.select ?? onlyTable(html, 'Of Markdown, only tables are read.');
  const matches = new Document(html, 'html').select(selector);
  if (matches[0]?.name !== 'table')
    throw new Error(`No table matches ${selector}. Without --select, init lists the tables.`);
  return tableReading('markdownTable', page, selector, matches.length, hints);
}
