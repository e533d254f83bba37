import { jsonAt } from './extract/json.ts';
import type { Document } from './markup/document.ts';
import { isXml } from './markup/elements.ts';
import { splitField } from './markup/fields.ts';
import { verbatimText } from './markup/text.ts';
import type { Fetched } from './origins.ts';
import type { Next } from './source.ts';

/** On the last page, the element is often there with no link, or with one that leads nowhere. */
function nextInMarkup(document: Document, next: string): string | undefined {
  const [css, attribute = 'href'] = splitField(next);
  const links = document.select(css).flatMap((match) => {
    const inner = document.select('a[href]', match)[0];
    return match.attribs[attribute] ?? inner?.attribs.href ?? (isXml(match) ? verbatimText(match) : []);
  });
  return links.map((link) => link.trim()).find((link) => !/^(?:#|$|javascript:(?:void\(0\))?;?$)/.test(link));
}

function nextInJson(text: string, path: readonly string[]): string | undefined {
  const link = jsonAt(text, path);
  if (typeof link === 'string' || !link) return (link as string) || undefined;
  throw new Error(`The JSON has no address at ${path.join('.')}, which \`next\` names.`);
}

/** The address that a Link header gives for a relation. */
function linkWith(relation: string, header = ''): string | undefined {
  for (const [, link, parameters = ''] of header.matchAll(/<([^>]*)>((?:[^<"]|"[^"]*")*)/g)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:["']([^"']*)|([^\s,;]+))/i.exec(parameters) ?? [];
    if ((quoted ?? bare)?.toLowerCase().split(/\s+/).includes(relation)) return link;
  }
  return undefined;
}

export interface Links {
  /** Undefined on the last page. */
  next?: string;
  /** What the page offers as `rel="next-archive"`. */
  archive?: string;
}

/** The links that lead on from a page, as written. */
export function nextLinks(
  next: Next,
  page: Pick<Fetched, 'header'> & { text: string; parsed(): Document },
): Links {
  if (typeof next === 'string')
    return {
      next: nextInMarkup(page.parsed(), next),
      archive: nextInMarkup(page.parsed(), '[rel~="next-archive"]'),
    };
  if (!('header' in next)) return { next: nextInJson(page.text, next) };
  // A header holds an address, or as `Link` does, a list of them with their relations.
  const value = page.header?.(next.header.toLowerCase());
  if (!value?.startsWith('<')) return { next: value || undefined };
  return { next: linkWith('next', value), archive: linkWith('next-archive', value) };
}

export const offersNextPage = ({ header }: Fetched): boolean =>
  ['next', 'next-archive'].some((relation) => linkWith(relation, header?.('link')));
