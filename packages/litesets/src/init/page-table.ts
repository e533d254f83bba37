// Decides how to read a table of a web page or of Markdown.
import { type Inspected, listTables } from '@litesets/scrape';
import { keysOf } from './fields.ts';
import { hasHeader } from './header.ts';
import type { Hints } from './options.ts';
import { type Reading, readWith } from './reading.ts';
import { findFooter } from './table-footer.ts';

const SAMPLE_ROWS = 200;
const PINNED_COLUMNS = 2;

/** The selector of the page's one table. `otherwise` tells the user what to do if there is none. */
export function onlyTable(html: string, otherwise: string): string {
  const [first, ...more] = listTables(html);
  if (first && more.length === 0) return first.selector;
  if (!first) throw new Error(`The page has no table. ${otherwise}`);
  const offers = [first, ...more].map(({ selector, rows, caption, headings }) => {
    const about = [caption, headings.join(', ')].filter(Boolean).join('; ') || 'no headings';
    return `\n  --select '${selector}'    ${rows} rows: ${about.replace(/\p{C}/gu, '').slice(0, 100)}`;
  });
  throw new Error(`The page has ${offers.length} tables. Run this again with one of:${offers.join('')}`);
}

/** A selector that matches one table is pinned to it, so that a table which the page gains is never read as well. */
export function tableReading(
  extractor: 'htmlTable' | 'markdownTable',
  page: Inspected,
  selector: string,
  tableCount: number,
  hints: Hints,
): Reading {
  const records = readWith(extractor, selector).rows.read(page.text, page) as Record<string, string>[];
  const keys = keysOf(records);
  const rows = records.map((record, line) => ({ line, cells: keys.map((key) => record[key] ?? '') }));
  const isNumbered = keys.every((key, index) => key === `${index + 1}`);
  const sample = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells);
  const takesFirstRow = isNumbered && (hints.header ?? hasHeader(sample));
  const { footer, notes } = findFooter(rows.slice(takesFirstRow ? 1 : 0), hints);
  if (isNumbered && hints.header === undefined)
    notes.unshift(
      takesFirstRow
        ? 'The first row is taken as the headings; --no-header makes it data.'
        : 'The table marks no headings; --header takes them from its first row.',
    );

  const single = tableCount === 1 || undefined;
  if (!single) notes.unshift(`${tableCount} tables match ${selector}, and their rows are read as one.`);
  // A heading with a digit may be a year that moves on, and `section` may be no heading at all.
  const steady = keys.filter((key) => !/\d|^section$/.test(key)).slice(0, PINNED_COLUMNS);
  const columns = single && steady.length > 0 ? steady : undefined;
  if (/:(?:eq|nth|first|last)/.test(selector))
    notes.push(
      `${selector} finds the table by its place. If the page gains a table above it, ${columns ? 'other headings stop the build, but the same ones do not' : 'that one may be read instead'}.`,
    );
  // A selector that looks at the table alone still matches once the rest of the page is cut away.
  const standsAlone = extractor === 'htmlTable' && /^(?:table)?(?:[#.][\w-]+)*$/.test(selector);
  return {
    ...readWith(extractor, selector, { columns, single, footer }),
    keep: standsAlone ? selector : undefined,
    headings: takesFirstRow ? records[0] : undefined,
    notes,
  };
}
