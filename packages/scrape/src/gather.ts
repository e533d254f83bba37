import { Crawl } from './crawl.ts';
import type { Visitor } from './http/visitor.ts';
import { describeKeep } from './keep.ts';
import type { Fetched } from './origins.ts';
import type { Warn } from './rows.ts';
import { describePages, type Snapshot, type SnapshotRecord } from './snapshots.ts';
import type { RemoteSource } from './source.ts';

/** The pages that start with `fetched`, and their record, whose rows are yet to be counted. */
export async function gather(
  source: RemoteSource,
  fetched: Fetched,
  visitor: Visitor,
  origin: string | undefined,
  warn: Warn,
): Promise<Omit<Snapshot, 'text'>> {
  const crawl = new Crawl(source, visitor, warn);
  const { member, archive, archiveSha256 } = await crawl.run(fetched);
  const { provenance } = fetched;
  const { format, ...contents } = describePages(crawl.pages);
  const masked = [...crawl.masked];
  if (masked.length > 0)
    warn(`the answer repeats the secret ${masked.join(', ')}, which is masked in the snapshot`);
  const record = {
    format,
    source: source.id,
    ...provenance,
    origin: (provenance.method === 'import' && origin) || provenance.origin,
    licence: source.licence,
    date: new Date().toISOString().slice(0, 10),
    ...contents,
    rows: 0,
    kept: describeKeep(source.keep),
    archive,
    archiveSha256,
    member,
    masked: masked.length > 0 ? masked : undefined,
  } as SnapshotRecord;
  return { record, pages: crawl.pages };
}
