import type { CheerioAPI } from 'cheerio';
import { compile } from 'css-select';
import { type AnyNode, Element, isTag } from 'domhandler';
import { descendants } from './elements.ts';
import { loadHtml, loadXml } from './load.ts';

export type Markup = 'html' | 'xml';
export type Search = (scope: Element) => Iterable<Element>;

/** `href` as a browser would follow it from `base`. As written, when that cannot be told. */
export function resolveLink(href: string, base: string | undefined): string {
  return base && href.trim() !== '' && URL.canParse(href, base) ? new URL(href, base).href : href;
}

/** A parsed page. */
export class Document {
  readonly #$: CheerioAPI;
  readonly #isXml: boolean;

  constructor(text: string, markup: Markup) {
    this.#isXml = markup === 'xml';
    this.#$ = this.#isXml ? loadXml(text) : loadHtml(text);
  }

  /** Takes CSS, and jQuery's additions such as `:eq(1)`. */
  select(selector: string, scope?: Element): Element[] {
    try {
      return (scope ? this.#$(scope).find(selector) : this.#$.root().find(selector)).toArray();
    } catch (error) {
      throw new Error(`"${selector}" is not a valid selector (${(error as Error).message}).`);
    }
  }

  /**
   * `select` for many scopes. cheerio's `find` compiles the selector on each call, and for `+ dd` compares
   * all later siblings with each other, which takes minutes on a long list.
   */
  search(selector: string): Search {
    const context: AnyNode[] = [
      Object.assign(new Element('record', {}), { parent: new Element('list', {}) }),
    ];
    let matches: (element: Element) => boolean;
    try {
      matches = compile<AnyNode, Element>(selector, { xmlMode: this.#isXml, cacheResults: false }, context);
    } catch {
      return (scope) => this.select(selector, scope);
    }
    const looksBeside = /^\s*[+~]/.test(selector);
    return function* (scope) {
      context[0] = scope;
      for (let top: AnyNode | null = scope; top; top = looksBeside ? top.next : null) {
        if (!isTag(top)) continue;
        if (top !== scope && matches(top)) yield top;
        for (const element of descendants(top)) if (matches(element)) yield element;
      }
    };
  }

  /** The element's markup, with its own tags. */
  render(element: Element): string {
    return this.#isXml ? this.#$.xml(element) : this.#$.html(element);
  }

  /** What the links of a page at `url` are relative to. */
  base(url: string | undefined): string | undefined {
    const href = this.#isXml
      ? undefined
      : this.#$.root().children().children('head').find('base[href]').attr('href');
    return href && URL.canParse(href, url) ? new URL(href, url).href : url;
  }
}
