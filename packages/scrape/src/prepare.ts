import { sha256 } from '@litesets/files';
import { unpack, unpackMatching } from './archive/unpack.ts';
import { decodePage } from './encoding.ts';
import type { Secrets } from './http/secrets.ts';
import { keepElements, keepLines } from './keep.ts';
import { Document, resolveLink } from './markup/document.ts';
import { nextLinks } from './next-link.ts';
import type { Fetched } from './origins.ts';
import type { Warn } from './rows.ts';
import type { Conversion, RemoteSource } from './source.ts';

export type PageRules = Pick<RemoteSource, 'rows' | 'keep' | 'member' | 'encoding' | 'next' | 'finalNewline'>;

export interface Prepared {
  bytes: Buffer;
  encoding?: string;
  member?: string;
  archive?: string;
  archiveSha256?: string;
  masked: string[];
  /** From a `<base>` element that `keep` may have cut away. */
  base?: string;
  next?: string;
  nextArchive?: string;
}

async function converted(
  packed: Buffer,
  { files, convert }: Conversion,
  encoding?: string,
): Promise<Prepared> {
  const { archive, members } = await unpackMatching(packed, files);
  const text = convert(
    members.map(({ path, bytes }) => ({ path, text: decodePage(bytes, { encoding }).text })),
  );
  return { bytes: Buffer.from(text), encoding: 'utf-8', archive, archiveSha256: sha256(packed), masked: [] };
}

export const stopsInMidLine = (text: string): boolean => /[^\r\n]/.test(text.slice(-1));

/** A server that states no length can stop anywhere, and only the text can show that it did. */
function assertWhole(text: string, { rows, finalNewline }: PageRules): void {
  if (rows.extension === 'html' && !/<\/(?:body|html)>/i.test(text))
    throw new Error(
      'The server stated no length and the page has no closing tag, so it is probably cut short. Try again later.',
    );
  if (/^(?:[ct]sv|txt|yaml|md)$/.test(rows.extension) && finalNewline !== false && stopsInMidLine(text))
    throw new Error(
      'The server stated no length and the text stops in the middle of a line, so it is probably cut short. Try again later. If this file never ends with a line end, import it with --from FILE, or set `finalNewline: false` in the source.',
    );
}

/** Makes what was fetched into what is stored: unpacked, masked, and cut down to what the source keeps. */
export async function prepare(
  fetched: Fetched,
  rules: PageRules,
  secrets: Secrets,
  warn: Warn,
): Promise<Prepared> {
  const { rows, keep, next } = rules;
  if (keep && 'convert' in keep) {
    const prepared = await converted(fetched.bytes, keep, rules.encoding);
    const bytes = secrets.maskBytes(prepared.bytes);
    return { ...prepared, bytes, masked: secrets.maskedIn(bytes.toString()) };
  }
  const unpacked = await unpack(fetched.bytes, rules.member);
  if (rules.member && !unpacked.archive && fetched.provenance.method !== 'import')
    throw new Error(`This is not a zip or tar file, so it has no member ${rules.member}.`);
  if (rows.extension === 'xlsx') return { ...unpacked, masked: [] };

  const bytes = secrets.maskBytes(unpacked.bytes);
  const markup = rows.extension === 'xml' ? 'xml' : 'html';
  const { text, encoding, warning } = decodePage(bytes, {
    contentType: unpacked.archive ? undefined : fetched.contentType,
    encoding: rules.encoding,
    isMarkup: rows.extension === markup || undefined,
  });
  if (warning) warn(warning);
  if (fetched.unframed && !unpacked.archive) assertWhole(text, rules);

  let document: Document | undefined;
  const parsed = (): Document => (document ??= new Document(text, markup));
  const links = next ? nextLinks(next, { text, parsed, header: fetched.header }) : {};
  const kept = keep && ('lines' in keep ? keepLines(text, keep.lines) : keepElements(parsed(), keep.element));
  const base = document?.base(fetched.url) ?? fetched.url;
  return {
    ...unpacked,
    ...(kept === undefined ? { bytes, encoding } : { bytes: Buffer.from(kept), encoding: 'utf-8' }),
    masked: secrets.maskedIn(kept ?? text),
    base: kept === undefined || base === fetched.url ? undefined : base,
    next: links.next && resolveLink(links.next, base),
    nextArchive: links.archive && resolveLink(links.archive, base),
  };
}
