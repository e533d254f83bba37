// The nodes have the shape that cheerio's selectors and serializers read, in a tenth of the memory
// of its own: a 30 MB table has millions of them.

export type Attributes = Record<string, string>;
export type Node = Element | Leaf;

// Unlike Object.create(null), an object with this prototype is not a hash table, which is four times the size.
export const NO_ATTRIBUTES: Attributes = Object.freeze(Object.create(null));

/** Shared, so never added to. */
export const NO_CHILDREN: Node[] = [];

export class Leaf {
  type: 'text' | 'comment' | 'directive';
  data: string;
  parent: Element | null;

  constructor(type: Leaf['type'], data: string, parent: Element | null = null) {
    this.type = type;
    this.data = data;
    this.parent = parent;
  }
}

export class Element {
  name: string;
  attribs: Attributes;
  /** Empty in XML. */
  namespace: string;
  parent: Element | null = null;
  /** The neighbouring elements. */
  prev: Element | null = null;
  next: Element | null = null;
  children: Node[] = NO_CHILDREN;
  /** A text that stands alone has no node among the children. */
  text = '';

  constructor(name: string, attribs: Attributes = NO_ATTRIBUTES, namespace = '') {
    this.name = name;
    this.attribs = attribs;
    this.namespace = namespace;
  }

  get type(): string {
    return this.name === '#root' ? 'root' : this.name === '#cdata' ? 'cdata' : 'tag';
  }
}

/** The children, with a node for a text that stands alone. */
export const childNodes = (element: Element): Node[] =>
  element.text === '' ? element.children : [new Leaf('text', element.text, element)];

export const childElements = ({ children }: Element): Element[] =>
  children.filter((child) => child instanceof Element);

export function* descendants({ children }: Element): Generator<Element> {
  for (const child of children) {
    if (!(child instanceof Element)) continue;
    yield child;
    if (child.children.length > 0) yield* descendants(child);
  }
}

export function linkSiblings(element: Element): Element {
  let last: Element | null = null;
  for (const child of element.children) {
    if (!(child instanceof Element) || child.type === 'cdata') continue;
    child.prev = last;
    if (last) last.next = child;
    last = linkSiblings(child);
  }
  return element;
}
