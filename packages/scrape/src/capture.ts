import { decodeText } from './encoding.ts';
import type { HttpClient } from './http/client.ts';
import { applyKeep, describeKeep } from './keep.ts';
import { type Fetched, fetchNpm, fetchPlace } from './origins.ts';
import { describePages, readSnapshot, type SnapshotRecord, writeSnapshot } from './snapshots.ts';
import type { RemoteSource } from './source.ts';

export interface CaptureOptions {
  http: HttpClient;
  /** A file or URL to read in place of the declared origin. */
  from?: string;
  /** Where an imported file came from, for its record. */
  origin?: string;
  acceptLoss?: boolean;
}

export interface CaptureResult {
  changed: boolean;
  rows: number;
  warning?: string;
}

// A damaged snapshot counts as none, so that capturing again mends it.
function previousRecord(folder: string): SnapshotRecord | undefined {
  try {
    return readSnapshot(folder)?.record;
  } catch {
    return undefined;
  }
}

function fetchSource(
  source: RemoteSource,
  { http, from }: CaptureOptions,
  previous?: SnapshotRecord,
): Promise<Fetched | undefined> {
  // After a change of `keep` the page is needed again, even though the server's copy is the same.
  const known = previous?.kept === describeKeep(source) ? previous : undefined;
  if (from) return fetchPlace(http, from, known);
  return 'url' in source.origin ? fetchPlace(http, source.origin.url, known) : fetchNpm(source.origin);
}

function countExpectedRows(source: RemoteSource, text: string): number {
  const count = source.rows.read(text).filter((row) => source.expect?.(row) ?? true).length;
  if (count > 0) return count;
  throw new Error(
    'It has none of the expected rows: a parked domain, a bot check or a new layout? Look with `litesets extract`.',
  );
}

/** Fetches a source and stores it in `folder`. Any failure leaves the old snapshot as it was. */
export async function captureSource(
  source: RemoteSource,
  folder: string,
  options: CaptureOptions,
): Promise<CaptureResult> {
  const previous = previousRecord(folder);
  const fetched = await fetchSource(source, options, previous);
  if (!fetched) return { changed: false, rows: previous?.rows ?? 0 };

  const { text, encoding, warning } = decodeText(fetched.bytes, {
    contentType: fetched.contentType,
    encoding: source.encoding,
  });
  if (fetched.unframed && source.rows.extension === 'html' && !/<\/(?:body|html)>/i.test(text)) {
    throw new Error(
      'The page has no length and no closing tag, so it is probably cut short. Try again later.',
    );
  }
  const kept = applyKeep(source, text);
  const rows = countExpectedRows(source, kept ?? text);
  if (previous && rows < previous.rows / 2 && !options.acceptLoss) {
    throw new Error(
      `It shrank from ${previous.rows} rows to ${rows}. If that is right, run again with --accept-loss.`,
    );
  }

  const bytes = kept === undefined ? fetched.bytes : Buffer.from(kept);
  const { provenance } = fetched;
  const file = `snapshot.${source.rows.extension}`;
  const pages = [{ file, bytes, encoding: kept === undefined ? encoding : 'utf-8' }];
  const { format, ...contents } = describePages(pages);
  const record = {
    format,
    source: source.id,
    ...provenance,
    origin: (provenance.method === 'import' && options.origin) || provenance.origin,
    licence: source.licence,
    date: new Date().toISOString().slice(0, 10),
    ...contents,
    rows,
    kept: describeKeep(source),
  } as SnapshotRecord;
  const same = (['sha256', 'encoding', 'kept', 'licence'] as const).every(
    (field) => previous && Reflect.get(previous, field) === Reflect.get(record, field),
  );
  return { changed: writeSnapshot(folder, same && previous ? previous : record, pages), rows, warning };
}
