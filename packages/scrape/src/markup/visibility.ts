import { isText } from 'domhandler';
import { type Element, isXml } from './elements.ts';

const NEVER_SHOWN = new Set(
  'script style template noscript noembed noframes iframe datalist title desc rp'.split(' '),
);
const SORT_KEY = /(?:^|\s)(?:\w+-|date)?sort[-_]?key(?:\s|$)/i;
const FOR_SCREEN_READERS =
  /(?:^|\s)(?:sr-only|visually-?hidden|screen-reader-text|element-invisible)(?:\s|$)/;

/** The value that a property has in the element's own `style`. The last declaration counts. */
function inlineStyle({ attribs: { style } }: Element, property: string): string | undefined {
  const declarations = style
    ?.toLowerCase()
    .replace(/\/\*[^*]*\*\/|\s|!\s*important/g, '')
    .split(';');
  return declarations?.findLast((one) => one.startsWith(`${property}:`))?.slice(property.length + 1);
}

/** It is not drawn, and takes no room. In XML, these names and attributes mean nothing. */
export function isAbsent(element: Element): boolean {
  const { name, attribs } = element;
  if (isXml(element)) return false;
  if (NEVER_SHOWN.has(name)) return true;
  const display = inlineStyle(element, 'display');
  if (display) return display === 'none';
  return attribs.hidden !== undefined && attribs.hidden !== 'until-found';
}

export function isHidden(element: Element): boolean {
  if (isAbsent(element)) return true;
  if (isXml(element) || !(element.attribs.style || element.attribs.class)) return false;
  const isZero = (property: string): boolean => Number.parseFloat(inlineStyle(element, property) ?? '') === 0;
  return (
    /^(?:hidden|collapse)$/.test(inlineStyle(element, 'visibility') ?? '') ||
    // A container may have these only to lay out, or to fade in, children that are seen.
    (element.children.every(isText) && (isZero('font-size') || isZero('opacity'))) ||
    (SORT_KEY.test(element.attribs.class ?? '') && !/^t[dhr]$/.test(element.name))
  );
}

export const isForScreenReaders = ({ attribs }: Element): boolean =>
  FOR_SCREEN_READERS.test(attribs.class ?? '');

/** Those that are seen. When none is, the selector asked for hidden ones. */
export function preferSeen(elements: Element[]): Element[] {
  const seen = elements.filter((element) => !isHidden(element));
  return seen.length > 0 ? seen : elements;
}
