/** The parts of a parsed node that extraction reads. */
export interface MarkupNode {
  type: string;
  name?: string;
  data?: string;
  attribs?: Record<string, string>;
  children?: MarkupNode[];
}

const UNSEEN = new Set(['script', 'style', 'template']);
const BREAKS = new Set(['br', 'p', 'div', 'li', 'td', 'th', 'tr', 'dt', 'dd']);
const FOOTNOTE_MARK = /^(?:\[[^\]]{1,20}\]|[\d*†‡§,() ]+)$/;

function rawText(node: MarkupNode): string {
  if (node.type === 'text') return node.data ?? '';
  if (UNSEEN.has(node.name ?? '')) return '';
  const text = (node.children ?? []).map(rawText).join('');
  // A raised letter may belong to the name, as in M<sup>c</sup>Bride.
  if (node.name === 'sup' && (FOOTNOTE_MARK.test(text.trim()) || node.children?.[0]?.name === 'a')) return '';
  return BREAKS.has(node.name ?? '') ? ` ${text} ` : text;
}

/** What a reader sees, on one line, without footnote marks. */
export function textOf(node: MarkupNode): string {
  return rawText(node)
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<=\S)(?: ?\[(?:\d{1,3}|[a-z]|note \d{1,3})\]| ?[*†‡]){1,8}$/, '');
}
