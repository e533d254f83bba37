import { Parser } from 'htmlparser2';
import { Element, Leaf, linkSiblings } from './tree.ts';
import { TreeBuilder } from './tree-builder.ts';

export function parseXml(text: string): Element {
  const tree = new TreeBuilder();
  const root = new Element('#root');
  let current = root;
  let ended = false;
  const enter = (name: string): void => {
    const element = tree.element(name);
    tree.insert(current, element);
    tree.enter();
    current = element;
  };
  const leave = (): void => {
    // The parser itself forgives XML that stops halfway.
    if (ended) throw new Error(`The XML ends inside <${current.name}>: it is cut short, or is not XML.`);
    tree.leave(current);
    current = current.parent ?? root;
  };
  const parser = new Parser(
    {
      onopentagname: enter,
      onattribute: (name, value) => tree.attribute(current, name, value),
      onclosetag: leave,
      oncdatastart: () => enter('#cdata'),
      oncdataend: leave,
      ontext: (data) => tree.text(current, data),
      oncomment: (data) => tree.insert(current, new Leaf('comment', data)),
      onprocessinginstruction: (_, data) => tree.insert(current, new Leaf('directive', data)),
    },
    { xmlMode: true },
  );
  parser.write(text);
  ended = true;
  parser.end();
  return linkSiblings(root);
}
