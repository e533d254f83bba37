import { html, Parser, type Token, type Tokenizer, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { assertAtMost } from '../limits.ts';
import { childNodes, Element, Leaf, linkSiblings, type Node } from './tree.ts';
import { flat, TreeBuilder } from './tree-builder.ts';

type Types = TreeAdapterTypeMap<Node, Element, Node, Element, Element, Element, Leaf, Leaf, Element, never>;

const CHUNK_LENGTH = 1024 * 1024;
/** parse5 holds text that stands in a table, and in no cell, word by word. */
const MAX_STRAY_WORDS = 1_000_000;

export function htmlAdapter(tree: TreeBuilder = new TreeBuilder()): TreeAdapter<Types> {
  let mode = html.DOCUMENT_MODE.NO_QUIRKS;
  const adoptAttributes = (element: Element, attributes: Token.Attribute[]): void => {
    for (const { prefix, name, value } of attributes)
      tree.attribute(element, prefix ? `${prefix}:${name}` : name, value);
  };
  const unused = (): never => undefined as never;
  return {
    createDocument: () => new Element('#root'),
    createDocumentFragment: () => new Element('#root'),
    createCommentNode: (data) => new Leaf('comment', flat(data)),
    createTextNode: (data) => new Leaf('text', data),
    createElement(name, namespace, attributes): Element {
      const element = tree.element(name, namespace);
      adoptAttributes(element, attributes);
      return element;
    },
    adoptAttributes,
    appendChild: (parent, node) => tree.insert(parent, node),
    insertBefore: (parent, node, before) => tree.insert(parent, node, before),
    insertText: (parent, text) => tree.text(parent, text),
    insertTextBefore: (parent, text, before) => tree.text(parent, text, before),
    detachNode(node): void {
      const siblings = node.parent ? tree.open(node.parent) : [];
      siblings.splice(siblings[0] === node ? 0 : siblings.lastIndexOf(node), 1);
      node.parent = null;
    },
    onItemPush: () => tree.enter(),
    onItemPop: (element) => tree.leave(element),
    setTemplateContent: (template, content) => tree.insert(template, content),
    getTemplateContent: (template) => template.children[0] as Element,
    setDocumentMode(_, found): void {
      mode = found;
    },
    getDocumentMode: () => mode,
    getFirstChild: (element) => tree.open(element)[0] ?? null,
    getChildNodes: childNodes,
    getParentNode: (node) => node.parent,
    getAttrList: ({ attribs }) => Object.entries(attribs).map(([name, value]) => ({ name, value })),
    getTagName: ({ name }) => name,
    getNamespaceURI: ({ namespace }) => namespace as html.NS,
    getTextNodeContent: ({ data }) => data,
    getCommentNodeContent: ({ data }) => data,
    isElementNode: (node): node is Element => node.type === 'tag',
    isTextNode: (node): node is Leaf => node.type === 'text',
    isCommentNode: (node): node is Leaf => node.type === 'comment',
    isDocumentTypeNode: (_): _ is never => false,
    setDocumentType: unused,
    getDocumentTypeNodeName: unused,
    getDocumentTypeNodePublicId: unused,
    getDocumentTypeNodeSystemId: unused,
    getNodeSourceCodeLocation: unused,
    setNodeSourceCodeLocation: unused,
    updateNodeSourceCodeLocation: unused,
  };
}

/** One attribute, comment or word of 30 MB would otherwise take a gigabyte before it ends. */
function flattenOpenToken(tokenizer: Tokenizer): void {
  for (const field of ['currentToken', 'currentAttr', 'currentCharacterToken']) {
    for (const part of Object.values(Reflect.get(tokenizer, field) ?? {}))
      if (typeof part === 'string') flat(part);
  }
}

/** Parses as a browser does. */
export function parseHtml(text: string): Element {
  const parser = new Parser({ treeAdapter: htmlAdapter() });
  for (let at = 0; at <= text.length; at += CHUNK_LENGTH) {
    parser.tokenizer.write(text.slice(at, at + CHUNK_LENGTH), at + CHUNK_LENGTH > text.length);
    flattenOpenToken(parser.tokenizer);
    assertAtMost(parser.pendingCharacterTokens.length, MAX_STRAY_WORDS, 'words between the rows of a table');
  }
  return linkSiblings(parser.document);
}
