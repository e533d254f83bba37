import { Document } from '../markup/document.ts';
import { childElements, type Element, parentElement } from '../markup/elements.ts';
import { readTable } from '../markup/table.ts';
import { verbatimText } from '../markup/text.ts';

export interface TableSummary {
  /** Matches this table alone. */
  selector: string;
  caption: string;
  /** Empty when the table has none, and its rows are keyed by column number. */
  headings: string[];
  rows: number;
}

const PLAIN_NAME = /^[a-z_][\w-]*$/i;

/** Selectors that find a table by the words of its caption, or of the heading just above it. */
function* byTitle(table: Element): Generator<string> {
  const siblings = table.parent ? childElements(table.parent) : [];
  const above = siblings[siblings.indexOf(table) - 1];
  const caption = childElements(table).find(({ name }) => name === 'caption');
  for (const title of [caption, /^h\d$/.test(above?.name ?? '') ? above : undefined]) {
    // Up to any digit, since a year or a count in a title changes.
    const words = title && /\p{L}[\p{L} -]{0,60}\p{L}/u.exec(verbatimText(title))?.[0];
    if (!title || !words) continue;
    const named = `${title.name}:contains("${words}")`;
    yield title === caption ? `table:has(> ${named})` : `${named} + table`;
  }
}

/** An ID, a class or a title where one will do, since a position changes when the page gains a table. */
function selectorOf(table: Element, position: number, isUnique: (selector: string) => boolean): string {
  const { id = '', class: classes = '' } = table.attribs;
  const candidates = ['table'];
  if (PLAIN_NAME.test(id)) candidates.unshift(`#${id}`);
  for (const name of classes.split(/\s+/)) if (PLAIN_NAME.test(name)) candidates.push(`table.${name}`);
  for (let outer = parentElement(table); outer; outer = parentElement(outer))
    if (PLAIN_NAME.test(outer.attribs.id ?? '')) candidates.push(`#${outer.attribs.id} table`);
  candidates.push(...byTitle(table));
  return candidates.find(isUnique) ?? `table:eq(${position})`;
}

/** The tables of a page that have rows, in its order. */
export function listTables(text: string): TableSummary[] {
  const document = new Document(text, 'html');
  const counts = new Map<string, number>();
  const isUnique = (selector: string): boolean => {
    if (!counts.has(selector)) counts.set(selector, document.select(selector).length);
    return counts.get(selector) === 1;
  };
  return document.select('table').flatMap((element, position) => {
    const table = readTable(element);
    let rows = 0;
    for (const _ of table.rows()) rows++;
    if (rows === 0) return [];
    const headings = table.hasHeadings ? table.columns : [];
    return { selector: selectorOf(element, position, isUnique), caption: table.caption, headings, rows };
  });
}
