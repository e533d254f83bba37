import { isWorkbook } from '@litesets/tables';
import { unpack } from './archive/unpack.ts';
import { decodePage, startsAsMarkup } from './encoding.ts';
import { type Kind, kindOf } from './extract/kinds.ts';
import { refuseByStart, refuseOtherText } from './extract/other-formats.ts';
import type { Fetched } from './origins.ts';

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

/** Unpacks and decodes what was fetched, and tells what kind of file it is. A stated `format` lets any text through. */
export async function inspect(
  fetched: Fetched,
  options: { member?: string; encoding?: string; format?: string } = {},
): Promise<Inspected> {
  const { bytes, member, archive } = await unpack(fetched.bytes, options.member);
  if (options.member && !archive)
    throw new Error(`This is no zip or tar file, so it has no member ${options.member}.`);
  const page = { bytes, member, url: fetched.url };
  if (isWorkbook(bytes)) return { ...page, kind: 'xlsx', text: '' };
  if (!options.format) refuseByStart(bytes);
  const name = member ?? (fetched.url ? new URL(fetched.url).pathname : fetched.provenance.origin);
  const contentType = archive ? '' : (fetched.contentType ?? '');
  const isMarkup = startsAsMarkup(bytes) || /\.(?:x?html?|xml)$/i.test(name) || /html|xml/.test(contentType);
  const { text, warning } = decodePage(bytes, { contentType, isMarkup, encoding: options.encoding });
  const kind = kindOf(text, name, contentType);
  if (kind === 'csv' && !options.format) refuseOtherText(text, name);
  return { ...page, kind, text, warning };
}
