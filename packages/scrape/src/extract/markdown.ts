import { Marked } from 'marked';
import type { Extractor } from '../source.ts';
import { type TableOptions, tableExtractor } from './html-table.ts';
import { assertNotPage } from './word-list.ts';

const cellCount = (line: string): number =>
  line
    .replace(/\\./g, '')
    .trim()
    .replace(/^\||\|$/g, '')
    .split('|').length;

/** Markdown drops the cells that a row has beyond its headings, so such a row is refused. */
function assertRowsFit(table: string, width: number): void {
  const long = table.split('\n').find((line) => cellCount(line.replace(/(?:\|\s*)+$/, '')) > width);
  if (long)
    throw new Error(
      `This row has more cells than the ${width} headings: ${long.trim()}. A bar inside a cell must be written as \\|.`,
    );
}

/** The page as GitHub would show it. */
export function markdownToHtml(text: string): string {
  assertNotPage(text, 'Markdown');
  const marked = new Marked({
    walkTokens(token): void {
      if (token.type === 'table') assertRowsFit(token.raw, token.header.length);
    },
  });
  return marked.parse(text, { async: false }) as string;
}

/** The rows of a table in Markdown. The text is read as the page that it makes, so selector and options are those of `htmlTable`. */
export function markdownTable(
  selector = 'table',
  options: TableOptions = {},
): Extractor<Record<string, string>> {
  const { read } = tableExtractor(selector, options, 'markdownTable');
  return { extension: 'md', read: (text, page) => read(markdownToHtml(text), page) };
}
