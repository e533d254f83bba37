import { assertAtMost, assertDepth, MAX_NODES } from '../limits.ts';
import { childNodes, Element, Leaf, NO_ATTRIBUTES, NO_CHILDREN, type Node } from './tree.ts';

/** Parsers add to a string a character at a time, which V8 holds as 32 bytes each until one is read. */
export const flat = (text: string): string => (Number.isNaN(text.charCodeAt(0)) ? '' : text);

/** Builds a tree within the limits. */
export class TreeBuilder {
  readonly #names = new Map<string, string>();
  #nodes = 0;
  #depth = 0;

  count(nodes: number): void {
    this.#nodes += nodes;
    assertAtMost(this.#nodes, MAX_NODES, 'elements, attributes and texts');
  }

  element(name: string, namespace = ''): Element {
    this.count(1);
    if (this.#names.size < 1000 && !this.#names.has(name)) this.#names.set(name, name);
    return new Element(this.#names.get(name) ?? flat(name), NO_ATTRIBUTES, namespace);
  }

  /** The first value of a name stands. */
  attribute(element: Element, name: string, value: string): void {
    // A name that is a number makes V8 allocate an array.
    this.count(/^\d+$/.test(name) ? 200 : 1);
    if (element.attribs === NO_ATTRIBUTES) element.attribs = Object.create(NO_ATTRIBUTES);
    element.attribs[name] ??= flat(value);
  }

  /** The children, as a list that may be changed. */
  open(element: Element): Node[] {
    if (element.children === NO_CHILDREN) {
      element.children = [...childNodes(element)];
      element.text = '';
      this.count(element.children.length);
    }
    return element.children;
  }

  insert(parent: Element, node: Node, before?: Node): void {
    const siblings = this.open(parent);
    if (node instanceof Leaf) this.count(1);
    node.parent = parent;
    if (before) siblings.splice(siblings.lastIndexOf(before), 0, node);
    else siblings.push(node);
    const previous = siblings.at(-2);
    if (previous instanceof Leaf) previous.data = flat(previous.data);
  }

  text(parent: Element, text: string, before?: Node): void {
    if (parent.children === NO_CHILDREN) {
      parent.text = joined(parent.text, text);
      return;
    }
    const last = parent.children[(before ? parent.children.lastIndexOf(before) : parent.children.length) - 1];
    if (last instanceof Leaf && last.type === 'text') last.data = joined(last.data, text);
    else this.insert(parent, new Leaf('text', flat(text)), before);
  }

  enter(): void {
    assertDepth(++this.#depth, 'Elements');
  }

  leave(element: Element): void {
    this.#depth--;
    element.text = flat(element.text);
    const last = element.children.at(-1);
    if (last instanceof Leaf) last.data = flat(last.data);
    // A copy of a list has no spare room.
    if (last) element.children = element.children.slice();
  }
}

function joined(start: string, more: string): string {
  const text = start + flat(more);
  return text.length >> 19 === start.length >> 19 ? text : flat(text);
}
