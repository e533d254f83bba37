import { type Element, hasChildren, isTag, type ParentNode } from 'domhandler';

export type { Element };

export const childElements = ({ children }: ParentNode): Element[] => children.filter(isTag);

export const parentElement = ({ parent }: Element): Element | undefined =>
  parent && isTag(parent) ? parent : undefined;

export function* descendants({ children }: ParentNode): Generator<Element> {
  for (const child of children) {
    if (isTag(child)) yield child;
    if (hasChildren(child) && child.children.length > 0) yield* descendants(child);
  }
}

/** Only the HTML parser gives an element a namespace. */
export const isXml = ({ namespace }: Element): boolean => namespace === undefined;
