// Loads a page with cheerio, and stops at the limits before a hostile page fills the memory.
import { type CheerioAPI, load } from 'cheerio';
import { Element } from 'domhandler';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { assertAtMost, assertDepth, MAX_NODES } from '../limits.ts';

const assertNodes = (count: number): void => assertAtMost(count, MAX_NODES, 'elements and attributes');

/** Parses as a browser does. */
export function loadHtml(text: string): CheerioAPI {
  let nodes = 0;
  let depth = 0;
  const treeAdapter: typeof adapter = {
    ...adapter,
    createElement(name, namespace, attributes): Element {
      nodes += 1 + attributes.length;
      assertNodes(nodes);
      if (name === 'html' || name === 'body') return adapter.createElement(name, namespace, attributes);
      // The adapter gives each element two more maps, for the namespaces of its attributes. With them,
      // the densest pages within the limits would not fit in Node's heap.
      const named = attributes.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]);
      return Object.assign(new Element(name, Object.fromEntries(named)), { namespace });
    },
    onItemPush: () => assertDepth(++depth, 'Elements'),
    onItemPop(element): void {
      depth--;
      // A copy of a list has no spare room.
      element.children = element.children.slice();
    },
  };
  return load(text, { treeAdapter });
}

const XML_TAG =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<[!?][^>]*|<(\/?)([^\s/<>"']+)(?=[\s/>])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/gs;

/** cheerio forgives XML that stops halfway, and has no hook for limits, so the tags are checked first. */
function checkXml(text: string): void {
  const open: string[] = [];
  let nodes = 0;
  for (const [tag, closes, name] of text.matchAll(XML_TAG)) {
    if (!name) continue;
    if (!closes) assertNodes(++nodes);
    if (closes && open.includes(name)) open.length = open.lastIndexOf(name);
    else if (!closes && !/\/\s*>$/.test(tag)) assertDepth(open.push(name), 'Elements');
  }
  if (open.length > 0)
    throw new Error(`The XML ends inside <${open.at(-1)}>: it is cut short, or is not XML.`);
}

export function loadXml(text: string): CheerioAPI {
  checkXml(text);
  return load(text, { xml: true });
}
