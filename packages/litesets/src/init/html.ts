import { Document, descendants, type Element, type Inspected, listTables, seenText } from '@litesets/scrape';
import { hasHeader } from './header.ts';
import { columnName, uniqueName } from './names.ts';
import { type Hints, type Reading, readWith } from './reading.ts';

const SAMPLE_ITEMS = 200;
const PLAIN_CLASS = /^[a-z][\w-]*$/i;

function onlyTable(text: string): string {
  const [first, ...more] = listTables(text);
  if (first && more.length === 0) return first.selector;
  if (!first)
    throw new Error(
      "The page has no table. Name the items of its list with --select, such as --select 'ul.names > li'.",
    );
  const offers = [first, ...more].map(({ selector, rows, caption, headings }) => {
    const about = [caption, headings.join(', ')].filter(Boolean).join('; ') || 'no headings';
    return `\n  --select '${selector}'    ${rows} rows: ${about.replace(/\p{C}/gu, '').slice(0, 100)}`;
  });
  throw new Error(`The page has ${offers.length} tables. Run this again with one of:${offers.join('')}`);
}

function tableReading(page: Inspected, selector: string, hints: Hints): Reading {
  // A selector that looks at the table alone still matches once the rest of the page is cut away.
  const keep = /^(?:table)?(?:[#.][\w-]+)*$/.test(selector) ? selector : undefined;
  const reading = { ...readWith('htmlTable', selector), keep };
  const rows = reading.rows.read(page.text, page).slice(0, SAMPLE_ITEMS) as Record<string, string>[];
  const isNumbered = Object.keys(rows[0] ?? {}).every((key, index) => key === `${index + 1}`);
  if (!isNumbered || hints.header === false) return reading;
  return (hints.header ?? hasHeader(rows.map(Object.values)))
    ? {
        ...reading,
        headings: rows[0],
        note: 'The first row is taken as the headings; --no-header makes it data.',
      }
    : { ...reading, note: 'The table marks no headings; --header takes them from its first row.' };
}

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
export function htmlReading(page: Inspected, hints: Hints): Reading {
  const selector = hints.select ?? onlyTable(page.text);
  const document = new Document(page.text, 'html');
  const matches = document.select(selector);
  const [first] = matches;
  if (!first)
    throw new Error(`Nothing in the page matches ${selector}. Without --select, init lists its tables.`);
  const outer = selector.includes(',') ? `:is(${selector})` : selector;
  if (first.name === 'table') return tableReading(page, selector, hints);
  if (first.name === 'tr' || first.name === 'tbody')
    throw new Error(
      `${selector} is a part of a table. Select the table itself, so that its headings are read.`,
    );
  if (matches.length === 1 && document.select('table', first).length === 1)
    return tableReading(page, `${outer} table`, hints);
  return listReading(document, first.name === 'ul' || first.name === 'ol' ? `${outer} > li` : selector);
}
