import renderXml from 'dom-serializer';
import { serializeOuter } from 'parse5';
import { assertAtMost, MAX_CHARACTERS } from '../limits.ts';
import type { Markup } from './document.ts';
import { htmlAdapter } from './html.ts';
import { childNodes, Element, type Node } from './tree.ts';

const PIECES_IN_CHUNK = 10_000;

function withTextNode(node: Node): object {
  if (!(node instanceof Element)) return node;
  return {
    ...node,
    type: node.type,
    children: node.type === 'cdata' ? [{ data: node.text }] : childNodes(node),
  };
}

/** The markup of each element, with a line end after it. */
export function serialize(elements: Element[], markup: Markup): string {
  const treeAdapter = htmlAdapter();
  const render = (node: Node): string =>
    markup === 'xml'
      ? renderXml(withTextNode(node) as never, { xmlMode: true })
      : serializeOuter(node, { treeAdapter });

  const chunks: string[] = [];
  const pieces: string[] = [];
  let length = 0;
  const write = (piece: string): void => {
    length += piece.length;
    assertAtMost(length, MAX_CHARACTERS, 'characters to keep');
    if (pieces.push(piece) === PIECES_IN_CHUNK) chunks.push(pieces.splice(0).join(''));
  };
  // Piece by piece: in one call, the libraries need twenty times the memory of the result.
  const visit = (node: Node): void => {
    if (
      !(node instanceof Element) ||
      node.children.length === 0 ||
      (markup === 'html' && node.name === 'template')
    ) {
      write(render(node));
      return;
    }
    const shell = render(Object.assign(new Element(node.name, node.attribs, node.namespace), { text: ' ' }));
    const inside = shell.lastIndexOf(' </');
    write(shell.slice(0, inside));
    node.children.forEach(visit);
    write(shell.slice(inside + 1));
  };
  for (const element of elements) {
    visit(element);
    write('\n');
  }
  return chunks.concat(pieces).join('');
}
