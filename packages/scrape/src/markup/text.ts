import { type AnyNode, hasChildren, isTag, isText, type ParentNode } from 'domhandler';
import { descendants, type Element, isXml, parentElement } from './elements.ts';
import { isFootnoteMark } from './footnotes.ts';
import { fence, unfence } from './raised.ts';
import { isForScreenReaders, isHidden } from './visibility.ts';

const BREAKS = new Set('br p div li td th tr dt dd'.split(' '));
/** In XML, these are just names. */
const HTML_BREAKS = new Set(
  `address article aside blockquote caption center details dl fieldset figcaption figure footer form h1 h2 h3
  h4 h5 h6 header hr legend main nav ol option pre section summary table ul`.split(/\s+/),
);

const joinParts = ({ children }: ParentNode, part: (node: AnyNode) => string): string =>
  children.map(part).join('');

function seenPart(node: AnyNode): string {
  if (!isTag(node)) return verbatimText(node);
  if (isHidden(node)) return '';
  // It often stands for a gap that a style sheet draws, as between the parts of 1 1⁄2.
  if (isForScreenReaders(node)) return ' ';
  const { name } = node;
  const text = joinParts(node, seenPart);
  if (isFootnoteMark(node, text)) return '';
  if (name === 'sup' || name === 'sub') return fence(name, text);
  return BREAKS.has(name) || (!isXml(node) && HTML_BREAKS.has(name)) ? ` ${text} ` : text;
}

const oneLine = (text: string): string =>
  text
    .replace(/[\u00ad\u200b\u2060]/g, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();

/** What a reader sees, on one line, without footnote marks. */
export const seenText = (element: Element): string => oneLine(unfence(joinParts(element, seenPart)));

/** Every character of text in the element, as written. */
export function verbatimText(node: AnyNode): string {
  if (hasChildren(node)) return joinParts(node, verbatimText);
  return isText(node) ? node.data : '';
}

/** A cell that shows only a picture, such as a tick, says what the picture stands for. */
export function cellText(cell: Element): string {
  const text = seenText(cell);
  if (text !== '') return text;
  const isShown = (element: Element | undefined): boolean =>
    element === cell || (element !== undefined && !isHidden(element) && isShown(parentElement(element)));
  const labels = [...descendants(cell)].filter(isShown).map((element) => {
    if (element.name === 'img') return element.attribs.alt ?? '';
    return isForScreenReaders(element) ? seenText(element) : '';
  });
  return oneLine(labels.join(' '));
}
