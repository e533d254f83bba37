import { newFields } from './gained-fields.ts';
import { gather } from './gather.ts';
import type { HttpClient } from './http/client.ts';
import { redirectTarget, withoutCredentials } from './http/credentials.ts';
import { isUrl, Visitor } from './http/visitor.ts';
import { describeKeep } from './keep.ts';
import { type Fetched, fetchNpm, fetchUrl, importFile } from './origins.ts';
import { stopsInMidLine } from './prepare.ts';
import { rowsByPage, type Warn } from './rows.ts';
import {
  readSnapshot,
  type Snapshot,
  type SnapshotRecord,
  type StoredPage,
  textOf,
  writeSnapshot,
} from './snapshots.ts';
import type { RemoteSource } from './source.ts';

export interface CaptureOptions {
  http: HttpClient;
  /** A file or URL to read in place of the declared origin. */
  from?: string;
  /** The first page, when it has been fetched already. */
  fetched?: Fetched;
  /** Where an imported file came from, for its record. */
  origin?: string;
  acceptLoss?: boolean;
}

export interface CaptureResult {
  changed: boolean;
  rows: number;
  /** When there is more than one. */
  pages?: number;
  warning?: string;
}

const MAX_WARNINGS = 5;

// A damaged snapshot counts as none, so that capturing again mends it.
function previousSnapshot(folder: string): Snapshot | undefined {
  try {
    return readSnapshot(folder);
  } catch {
    return undefined;
  }
}

/** Whether the same answer from the server would give the same snapshot, so that a 304 will do. */
function isReusable(source: RemoteSource, { record, pages: [page, ...more] }: Snapshot): boolean {
  const { keep, licence, member, encoding, next, rows } = source;
  const isOnePage =
    more.length === 0 && !next && !rows.details && page?.file === `snapshot.${rows.extension}`;
  return (
    isOnePage &&
    // A function may have changed since, and no record shows it.
    !(keep && 'convert' in keep) &&
    record.kept === describeKeep(keep) &&
    record.licence === licence &&
    (member === undefined || record.member === member) &&
    (encoding === undefined || page?.encoding === encoding)
  );
}

async function fetchSource(
  source: RemoteSource,
  visitor: Visitor,
  from?: string,
  previous?: Snapshot,
): Promise<Fetched | undefined> {
  const { origin } = source;
  const known = previous && isReusable(source, previous) ? previous.record : undefined;
  const place = from ?? ('url' in origin ? origin.url : undefined);
  if (place !== undefined) return isUrl(place) ? fetchUrl(visitor, place, known) : importFile(place);
  if ('package' in origin) return fetchNpm(origin);
  throw new Error('It has no address to fetch. Import a new copy with --from FILE.');
}

/** Each page of a list must have some, or a bot check on page 3 would pass for its end. */
function countExpectedRows(source: RemoteSource, pages: StoredPage[], byPage: unknown[][]): number {
  return byPage.reduce<number>((total, rows, index) => {
    const count = rows.reduce<number>((sum, row) => ((source.expect?.(row) ?? true) ? sum + 1 : sum), 0);
    // An API may end with an empty array.
    const isEmptyEnd =
      source.rows.extension === 'json' && index > 0 && index === byPage.length - 1 && rows.length === 0;
    if (count > 0 || isEmptyEnd) return total + count;
    throw new Error(
      `${byPage.length > 1 ? pages[index]?.url : 'It'} has none of the expected rows. The layout may have changed, or the site may be gone: \`litesets extract\` shows what is there. If it is a bot check, save the page by hand in a browser, and import that copy with --from FILE.`,
    );
  }, 0);
}

/** What must differ for a capture to replace the last record, and its date. */
function identity(record: SnapshotRecord): string {
  const contents =
    record.format === 2 ? record.pages : [record.file, record.sha256, record.encoding, record.base];
  return JSON.stringify([contents, record.kept, record.licence, record.member]);
}

/** A mirror's address may be signed, and so may a redirect's in an old record. */
function publicRecord(record: SnapshotRecord, source: RemoteSource): SnapshotRecord {
  if (record.method !== 'http') return record;
  const { origin, redirectedTo } = record;
  const isDeclared = 'url' in source.origin && source.origin.url === origin;
  return {
    ...record,
    origin: isDeclared ? origin : withoutCredentials(origin),
    ...(redirectedTo && { redirectedTo: redirectTarget(redirectedTo, origin) }),
  };
}

/** Fetches a source and stores it in `folder`. Any failure leaves the old snapshot as it was. */
export async function captureSource(
  source: RemoteSource,
  folder: string,
  options: CaptureOptions,
): Promise<CaptureResult> {
  const warnings = new Set<string>();
  const warn: Warn = (message) => void warnings.add(message);
  const previous = previousSnapshot(folder);
  const visitor =
    options.fetched?.visitor ??
    new Visitor(options.http, 'url' in source.origin ? source.origin : undefined, source.timeoutMs);
  const fetched = options.fetched ?? (await fetchSource(source, visitor, options.from, previous));
  // A file that had no last line end before is not thought cut short for lacking one now.
  const finalNewline = source.finalNewline ?? !previous?.pages.some((page) => stopsInMidLine(textOf(page)));
  const { record, pages } = fetched
    ? await gather({ ...source, finalNewline }, fetched, visitor, options.origin, warn)
    : (previous as Snapshot);

  // Counted after a 304 too, since `expect` or the extractor may have changed.
  const unread = new Set<string>();
  const byPage = rowsByPage(source, pages, { warn, unread: (field) => unread.add(field) });
  const rows = countExpectedRows(source, pages, byPage);
  const last = previous?.record;
  if (last && rows < last.rows / 2 && !options.acceptLoss && !source.mayShrink)
    throw new Error(
      `It shrank from ${last.rows} rows to ${rows}. If that is right, run again with --accept-loss. If this source often shrinks, set \`mayShrink: true\` in it.`,
    );

  const fresh = publicRecord(record, source);
  // Links are resolved against the record's address, so a source that has moved needs a new record.
  const hasMoved = !options.from && last?.method === 'http' && last.origin !== fresh.origin;
  const isSame = last && !hasMoved && identity(last) === identity(record);
  const standing = isSame
    ? publicRecord(last, source)
    : { ...fresh, newFields: previous && newFields(source, previous, byPage.flat(), unread) };
  return {
    changed: writeSnapshot(folder, { ...standing, rows }, pages),
    rows,
    pages: pages.length > 1 ? pages.length : undefined,
    warning: [...warnings].slice(0, MAX_WARNINGS).join('; ') || undefined,
  };
}
