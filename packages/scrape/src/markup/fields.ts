import { assertAtMost, MAX_CHARACTERS } from '../limits.ts';
import { type Document, resolveLink, type Search } from './document.ts';
import { type Element, isXml, parentElement } from './elements.ts';
import { seenText, verbatimText } from './text.ts';
import { isHidden, preferSeen } from './visibility.ts';

/**
 * `css` for a text, `css@name` for an attribute. Without the `css`, of the record itself.
 * After `..`, the rest is read from the element around the record.
 */
export interface FieldReader {
  first(record: Element): string;
  all(record: Element): string[];
}

export interface Reading {
  verbatim?: boolean;
  /** The address that links are relative to. */
  base?: string;
}

const LINK_ATTRIBUTES = /^(?:href|src|action|poster|cite)$/;

export function splitField(field: string): [css: string, attribute?: string] {
  const [, css = field, attribute] = /^(.*)@([\w:.-]+|name\(\))\s*$/s.exec(field) ?? [];
  return [css, attribute];
}

/** Reads from the parent once, and not again for each of its many records. */
function ofParent<Value>(read: (element: Element) => Value, none: Value): (record: Element) => Value {
  const values = new Map<Element, Value>();
  return (record) => {
    const parent = parentElement(record);
    if (!parent) return none;
    if (!values.has(parent)) values.set(parent, read(parent));
    return values.get(parent) as Value;
  };
}

export function fieldReader(document: Document, field: string, { verbatim, base }: Reading): FieldReader {
  const inParent = /^\.\.\/?(.*)$/s.exec(field)?.[1];
  if (inParent !== undefined) {
    const { first, all } = fieldReader(document, inParent, { verbatim, base });
    const shared = ofParent(all, []);
    return { first: ofParent(first, ''), all: (record) => shared(record).slice() };
  }
  const [css, attribute] = splitField(field);
  const search: Search = css.trim() === '' ? (record) => [record] : document.search(css);
  const countsHidden = verbatim || attribute !== undefined;

  const read = (element: Element): string | undefined => {
    if (attribute === undefined) return verbatim ? verbatimText(element) : seenText(element);
    if (attribute === 'name()') return element.name;
    const { attribs } = element;
    const value = attribs[attribute] ?? (isXml(element) ? undefined : attribs[attribute.toLowerCase()]);
    return value && !verbatim && LINK_ATTRIBUTES.test(attribute) ? resolveLink(value, base) : value;
  };
  return {
    first(record): string {
      let hidden: string | undefined;
      for (const element of search(record)) {
        const value = read(element);
        if (value !== undefined && (countsHidden || !isHidden(element))) return value;
        hidden ??= value;
      }
      return hidden ?? '';
    },
    all(record): string[] {
      const found = [...search(record)];
      let length = 0;
      const values = (countsHidden ? found : preferSeen(found)).flatMap((element) => {
        const value = read(element);
        length += value?.length ?? 0;
        assertAtMost(length, MAX_CHARACTERS, 'characters of text');
        return value ?? [];
      });
      // A copy has no spare room, which is most of a short list.
      return values.slice();
    },
  };
}
