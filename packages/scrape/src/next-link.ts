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

/** A header holds an address, or as `Link` does, a list of them with their relations. */
function nextInHeader(value: string | undefined): string | undefined {
  if (!value?.startsWith('<')) return value || undefined;
  return /<([^>]*)>[^<]*;\s*rel\s*=\s*(?:"[^"]*\b)?next\b/i.exec(value)?.[1];
}

/** The link to the next page, as written. Undefined on the last. */
export function nextLink(
  next: Next,
  page: Pick<Fetched, 'header'> & { text: string; parsed(): Document },
): string | undefined {
  if (typeof next === 'string') return nextInMarkup(page.parsed(), next);
  return 'header' in next
    ? nextInHeader(page.header?.(next.header.toLowerCase()))
    : nextInJson(page.text, next);
}
