import { Parser } from 'htmlparser2';

export type Attributes = Record<string, string | number | undefined>;

/** Attributes and content stay as they are written, escapes included, so that they can be written back untouched. */
export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  inner: string;
  start: number;
  end: number;
}

/** The outermost elements with this name. */
export function findElements(xml: string, name: string): Element[] {
  const found: Element[] = [];
  if (!xml.includes(`<${name}`)) return found;
  let depth = 0;
  let open = { attributes: {}, start: 0, innerStart: 0 };
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (tag === name && depth++ === 0) {
          const start = xml.lastIndexOf('<', parser.endIndex);
          open = { attributes, start, innerStart: parser.endIndex + 1 };
        }
      },
      onclosetag(tag, isImplied) {
        if (tag !== name || --depth > 0) return;
        const { attributes, start, innerStart } = open;
        const innerEnd = isImplied ? innerStart : xml.lastIndexOf('<', parser.endIndex);
        const end = isImplied ? innerStart : xml.indexOf('>', innerEnd) + 1;
        found.push({ name, attributes, inner: xml.slice(innerStart, innerEnd), start, end });
      },
    },
    { xmlMode: true, decodeEntities: false },
  );
  parser.end(xml);
  return found;
}

export const findElement = (xml: string, name: string): Element | undefined => findElements(xml, name)[0];

/** The values and the content must be escaped already. */
export function element(name: string, attributes: Attributes = {}, inner = ''): string {
  let open = `<${name}`;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) open += ` ${key}="${String(value).replaceAll('"', '&quot;')}"`;
  return inner === '' ? `${open}/>` : `${open}>${inner}</${name}>`;
}

/** The element with some attributes set, or removed by undefined, and perhaps with other content. */
export const changed = (old: Element, attributes: Attributes, inner: string = old.inner): string =>
  element(old.name, { ...old.attributes, ...attributes }, inner);

/** Where `replace` gives undefined, the element stays. */
export function replaceElements(
  xml: string,
  name: string,
  replace: (old: Element, index: number) => string | undefined,
): string {
  let result = '';
  let at = 0;
  for (const [index, old] of findElements(xml, name).entries()) {
    result += xml.slice(at, old.start) + (replace(old, index) ?? xml.slice(old.start, old.end));
    at = old.end;
  }
  return result + xml.slice(at);
}

/** Replaces the items of a list such as `mergeCells`. Excel refuses an empty list, so that is removed. */
export function replaceItems(
  xml: string,
  list: string,
  item: string,
  replace: (old: Element) => string | undefined,
): string {
  return replaceElements(xml, list, (old) => {
    const inner = replaceElements(old.inner, item, replace);
    return inner.trim() === '' ? '' : changed(old, { count: undefined }, inner);
  });
}

/** Programs built on Microsoft's SDK write `<x:row>` for `<row>`. */
export function withoutPrefix(xml: string): string {
  const prefix = /^\s*(?:<\?[^>]*>\s*)?<(\w+):/.exec(xml)?.[1];
  if (!prefix) return xml;
  const declaration = new RegExp(` xmlns:${prefix}=("[^"]*"|'[^']*')`);
  return xml.replace(new RegExp(`(</?)${prefix}:`, 'g'), '$1').replace(declaration, '$& xmlns=$1');
}

export const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** A workbook writes a character that XML cannot hold as `_x001F_`, so text that looks like that is escaped too. */
export const escapeText = (text: string): string =>
  escapeXml(text).replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
