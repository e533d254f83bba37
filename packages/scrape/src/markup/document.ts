import { setFlagsFromString } from 'node:v8';
import { select } from 'cheerio-select';
import { compile } from 'css-select';
import * as domutils from 'domutils';
import { parseHtml } from './html.ts';
import { verbatimText } from './text.ts';
import { childElements, childNodes, descendants, Element, type Node } from './tree.ts';
import { parseXml } from './xml.ts';

export type Markup = 'html' | 'xml';
export type Search = (scope: Element) => Iterable<Element>;

const LARGE_PAGE = 4_000_000;

/** What `:contains` and `:empty` read. */
const adapter = {
  ...domutils,
  getChildren: (node: Node): Node[] => (node instanceof Element ? childNodes(node) : []),
  getText: verbatimText,
};

/** `href` as a browser would follow it from `base`. As written, when that cannot be told. */
export function resolveLink(href: string, base: string | undefined): string {
  return base && href.trim() !== '' && URL.canParse(href, base) ? new URL(href, base).href : href;
}

/** A parsed page. */
export class Document {
  readonly #root: Element;
  readonly #options: { xmlMode: boolean; cacheResults: false; adapter: never };

  constructor(text: string, markup: Markup) {
    // By default V8 lets the heap grow to four times what is in use before it frees the last page's tree.
    if (text.length > LARGE_PAGE) setFlagsFromString('--heap-growing-percent=30');
    this.#root = markup === 'xml' ? parseXml(text) : parseHtml(text);
    this.#options = { xmlMode: markup === 'xml', cacheResults: false, adapter: adapter as never };
  }

  /** Takes CSS, and jQuery's additions such as `:eq(1)`. */
  select(selector: string, scope: Element = this.#root): Element[] {
    try {
      const options = { ...this.#options, context: [scope], root: this.#root };
      return select(selector, scope as never, options as never) as never;
    } catch (error) {
      throw new Error(`"${selector}" is not a valid selector (${(error as Error).message}).`);
    }
  }

  /** `select` for many scopes. Compiling once makes reading records several times faster. */
  search(selector: string): Search {
    const context = [Object.assign(new Element('record'), { parent: new Element('list') })] as Element[];
    let matches: (element: Element) => boolean;
    try {
      matches = compile<unknown, Element>(selector, { ...this.#options }, context);
    } catch {
      return (scope) => this.select(selector, scope);
    }
    const looksBeside = /^\s*[+~]/.test(selector);
    return function* (scope) {
      context[0] = scope;
      for (let top: Element | null = scope; top; top = looksBeside ? top.next : null) {
        if (top !== scope && matches(top)) yield top;
        for (const element of descendants(top)) if (matches(element)) yield element;
      }
    };
  }

  /** What the links of a page at `url` are relative to. */
  base(url: string | undefined): string | undefined {
    const [head] = this.#options.xmlMode ? [] : childElements(this.#root).flatMap(childElements);
    const href = head && this.select('base[href]', head)[0]?.attribs.href;
    return href && URL.canParse(href, url) ? new URL(href, url).href : url;
  }
}
