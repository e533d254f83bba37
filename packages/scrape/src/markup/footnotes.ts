import { isText } from 'domhandler';
import { childElements, descendants, type Element, parentElement } from './elements.ts';

const MAX_MARK_LENGTH = 60;
const BRACKETED = /^(?:\[[^[\]]+\][\s,]*)+$/;
const SIGNS = /^[*†‡§¶]+$/;
const LABELS = /^\(?(?:(?:note|nb|fn|n)?\s?\d{1,4}|[a-zα-ω]{1,2}|[ivx]{1,5}|[*†‡§¶]+)\)?$/i;
const NOTE_CLASS = /(?:^|\s)(?:foot|end)?note-?(?:ref|reference|marker|anchor)(?:\s|$)/i;
const RAISED_NOTE_CLASS = /(?:^|\s)(?:references?|footnote|citation|fn|Inline-Template)(?:\s|$)/i;

const leadsToNote = ({ name, attribs }: Element): boolean => name === 'a' && /#./.test(attribs.href ?? '');

/** Whether the markup shows that `element`, whose text is `text`, only points to a note. */
export function isFootnoteMark(element: Element, text: string): boolean {
  const { name, attribs } = element;
  if (attribs.role === 'doc-noteref' || NOTE_CLASS.test(attribs.class ?? '')) return true;
  if ((name !== 'sup' && name !== 'a') || text.length > MAX_MARK_LENGTH) return false;
  const mark = text.trim();
  if (name === 'a') return attribs.href?.[0] === '#' && (BRACKETED.test(mark) || SIGNS.test(mark));
  if (BRACKETED.test(mark) || RAISED_NOTE_CLASS.test(attribs.class ?? '')) return true;
  const parent = parentElement(element);
  const fillsLink =
    parent !== undefined &&
    leadsToNote(parent) &&
    childElements(parent).length === 1 &&
    parent.children.every((child) => !isText(child) || child.data.trim() === '');
  return (
    (fillsLink || [...descendants(element)].some(leadsToNote)) &&
    mark.split(/\s*[,;–-]\s*/).every((label) => label === '' || LABELS.test(label))
  );
}
