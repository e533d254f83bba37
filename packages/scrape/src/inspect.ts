import { isWorkbook } from '@litesets/tables';
import { unpack } from './archive/unpack.ts';
import { decodePage, startsAsMarkup } from './encoding.ts';
import type { Fetched } from './origins.ts';

export type Kind = 'html' | 'xml' | 'json' | 'jsonl' | 'csv' | 'xlsx';

/** A page that any extractor can be tried on, as `extractor.read(page.text, page)`. */
export interface Inspected {
  kind: Kind;
  /** Empty for a workbook. */
  text: string;
  bytes: Buffer;
  url?: string;
  member?: string;
  warning?: string;
}

function kindOf(text: string, name: string, contentType: string): Kind {
  const start = text.slice(0, 4096).trimStart();
  const isNamed = (pattern: string): boolean => new RegExp(`\\.(?:${pattern})(?:\\.gz)?$`, 'i').test(name);
  if (start.startsWith('<') && !isNamed('[ct]sv')) {
    const isXml = start.startsWith('<?xml') || isNamed('xml|rss|atom') || /[/+]xml/.test(contentType);
    return isXml && !/<html/i.test(start) ? 'xml' : 'html';
  }
  // In one JSON document, no object ends a line before another starts the next.
  if (
    isNamed('jsonl|ndjson') ||
    /ndjson|jsonl/.test(contentType) ||
    /^\{.*\}\s*[\r\n]\s*\{/.test(text.trimStart())
  )
    return 'jsonl';
  if (isNamed('json') || /^(?:\{\s*["}]|\[\s*[-\d"[\]{])/.test(start))
    return isNamed('[ct]sv') ? 'csv' : 'json';
  return isNamed('x?html?') || /<(?:html|body|table)[\s>]/i.test(start) ? 'html' : 'csv';
}

/** Unpacks and decodes what was fetched, and tells what kind of file it is. */
export async function inspect(
  fetched: Fetched,
  options: { member?: string; encoding?: string } = {},
): Promise<Inspected> {
  const { bytes, member, archive } = await unpack(fetched.bytes, options.member);
  if (options.member && !archive)
    throw new Error(`This is no zip or tar file, so it has no member ${options.member}.`);
  const page = { bytes, member, url: fetched.url };
  if (isWorkbook(bytes)) return { ...page, kind: 'xlsx', text: '' };
  const name = member ?? (fetched.url ? new URL(fetched.url).pathname : fetched.provenance.origin);
  const contentType = archive ? '' : (fetched.contentType ?? '');
  const isMarkup = startsAsMarkup(bytes) || /\.(?:x?html?|xml)$/i.test(name) || /html|xml/.test(contentType);
  const { text, warning } = decodePage(bytes, { contentType, isMarkup, encoding: options.encoding });
  return { ...page, kind: kindOf(text, name, contentType), text, warning };
}
