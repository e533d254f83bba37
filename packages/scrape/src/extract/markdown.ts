import { Lexer, Parser, type Token } from 'marked';
import { MAX_YAML_OR_MARKDOWN_BYTES, tooLarge } from '../limits.ts';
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

/** marked's own walkTokens takes minutes on a long table. */
function assertTablesFit(tokens: Token[]): void {
  for (const token of tokens) {
    if (token.type === 'table') assertRowsFit(token.raw, token.header.length);
    else if (token.type === 'list') assertTablesFit(token.items);
    else if ('tokens' in token) assertTablesFit(token.tokens ?? []);
  }
}

/** The page as GitHub would show it. */
export function markdownToHtml(text: string): string {
  assertNotPage(text, 'Markdown');
  if (Buffer.byteLength(text) > MAX_YAML_OR_MARKDOWN_BYTES)
    throw tooLarge('The Markdown', MAX_YAML_OR_MARKDOWN_BYTES);
  const tokens = Lexer.lex(text);
  assertTablesFit(tokens);
  return Parser.parse(tokens);
}

/** The rows of a table in Markdown. The text is read as the page that it makes, so selector and options are those of `htmlTable`. */
export function markdownTable(
  selector = 'table',
  options: TableOptions = {},
): Extractor<Record<string, string>> {
  const { read } = tableExtractor(selector, options, 'markdownTable');
  return { extension: 'md', read: (text, page) => read(markdownToHtml(text), page) };
}
