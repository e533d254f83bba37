import { isFootnoteMark } from './footnotes.ts';
import { fence, unfence } from './raised.ts';
import { descendants, Element, type Node } from './tree.ts';
import { isForScreenReaders, isHidden } from './visibility.ts';

const BREAKS = new Set('br p div li td th tr dt dd'.split(' '));
/** In XML, these are just names. */
const HTML_BREAKS = new Set(
  `address article aside blockquote caption center details dl fieldset figcaption figure footer form h1 h2 h3
  h4 h5 h6 header hr legend main nav ol option pre section summary table ul`.split(/\s+/),
);

const joinParts = ({ text, children }: Element, part: (node: Node) => string): string =>
  children.length === 0 ? text : children.map(part).join('');

function seenPart(node: Node): string {
  if (!(node instanceof Element)) return node.type === 'text' ? node.data : '';
  if (isHidden(node)) return '';
  // It often stands for a gap that a style sheet draws, as between the parts of 1 1⁄2.
  if (isForScreenReaders(node)) return ' ';
  const { name, namespace } = node;
  const text = joinParts(node, seenPart);
  if (isFootnoteMark(node, text)) return '';
  if (name === 'sup' || name === 'sub') return fence(name, text);
  return BREAKS.has(name) || (namespace !== '' && HTML_BREAKS.has(name)) ? ` ${text} ` : text;
}

const oneLine = (text: string): string =>
  text
    .replace(/[\u00ad\u200b\u2060]/g, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();

/** What a reader sees, on one line, without footnote marks. */
export const seenText = (element: Element): string => oneLine(unfence(joinParts(element, seenPart)));

/** Every character of text in the element, as written. */
export function verbatimText(node: Node): string {
  if (node instanceof Element) return joinParts(node, verbatimText);
  return node.type === 'text' ? node.data : '';
}

/** A cell that shows only a picture, such as a tick, says what the picture stands for. */
export function cellText(cell: Element): string {
  const text = seenText(cell);
  if (text !== '') return text;
  const isShown = (element: Element | null): boolean =>
    element === cell || (element !== null && !isHidden(element) && isShown(element.parent));
  const labels = [...descendants(cell)].filter(isShown).map((element) => {
    if (element.name === 'img') return element.attribs.alt ?? '';
    return isForScreenReaders(element) ? seenText(element) : '';
  });
  return oneLine(labels.join(' '));
}
