import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { serialize } from 'node:v8';
import { Ledger } from '@litesets/clean/ledger';
import type { Build, SourceEntry } from '@litesets/emit';
import { replaceFile } from '@litesets/files';
import { readSnapshot, type Snapshot, sourceRows } from '@litesets/scrape';
import { isRemote, type Source } from '../pipeline.ts';
import type { Located } from '../project.ts';

export type Normalized = Pick<Build, 'rows' | 'rejects' | 'sources'>;

interface Input {
  stored: Snapshot | Buffer;
  path: string;
  provenance: Pick<SourceEntry, 'origin' | 'date' | 'sha256'>;
}

/** Undefined for an optional source that awaits its first capture. */
export function readInput({ pipeline, folder, raw }: Located, source: Source): Input | undefined {
  if (!isRemote(source)) {
    const path = join(folder, source.file);
    return {
      path,
      stored: readFileSync(path),
      provenance: { origin: `lists in pipelines/${pipeline.name}` },
    };
  }
  const path = join(raw, source.id);
  const snapshot = readSnapshot(path);
  if (!snapshot && !source.optional) {
    throw new Error(
      `${source.id} has no snapshot. Run \`npx litesets scrape ${pipeline.name} --source ${source.id}\`.`,
    );
  }
  if (!snapshot) return undefined;
  const { origin, date, sha256 } = snapshot.record;
  return { path, stored: snapshot, provenance: { origin, date, sha256 } };
}

function extractRows<Row>(source: Source<Row>, input: Input): Row[] {
  try {
    return sourceRows(source, input.stored);
  } catch (error) {
    throw new Error(`${relative(process.cwd(), input.path)}: ${(error as Error).message}`, { cause: error });
  }
}

export function reportCounts({ sources }: Normalized): void {
  for (const { id, rows } of sources) {
    if (rows)
      console.log(
        `${id}: ${rows.read} rows: ${rows.kept} kept, ${rows.rejected} rejected, ${rows.skipped} not consulted`,
      );
  }
  const awaiting = sources.filter(({ origin }) => !origin).map(({ id }) => id);
  if (awaiting.length > 0) console.log(`${awaiting.join(', ')}: awaiting first capture`);
}

/** Snapshots and curated lists in; rows, rejects and counts out. */
export function normalize(located: Located): Normalized {
  const { pipeline, folder } = located;
  const inputs = new Map(pipeline.sources.map((source) => [source, readInput(located, source)]));
  const unread = new Set(pipeline.sources);
  const ledger = new Ledger(pipeline.corrections);
  const rows: Record<string, Record<string, unknown>[]> = {};

  pipeline.normalize({
    sift(source, judge): void {
      if (!unread.delete(source))
        throw new Error(`${source.id} is sifted twice, or is not among the pipeline's sources.`);
      const input = inputs.get(source);
      if (input) ledger.sift(source.id, extractRows(source, input), judge);
    },
    add(table, row): void {
      rows[table] ??= [];
      rows[table].push(row);
    },
  });
  if (unread.size > 0)
    throw new Error(
      `Never sifted: ${[...unread].map(({ id }) => id).join(', ')}. Sift every source, or remove it.`,
    );
  ledger.assertCorrectionsMatched(
    pipeline.sources.filter((source) => !inputs.get(source)).map(({ id }) => id),
  );

  const sources = new Map<string, SourceEntry>();
  for (const [{ id, title, licence, credit, noticeFile }, input] of inputs) {
    const notice = noticeFile && readFileSync(join(folder, noticeFile), 'utf8');
    sources.set(id, { id, title, licence, credit, notice, ...input?.provenance, rows: ledger.counts[id] });
  }
  return { rows, rejects: ledger.rejects, sources: [...sources.values()] };
}

export async function normalizeCommand(located: Located): Promise<void> {
  const normalized = normalize(located);
  reportCounts(normalized);
  await replaceFile(located.normalized, (path) => writeFileSync(path, serialize(normalized)));
}
