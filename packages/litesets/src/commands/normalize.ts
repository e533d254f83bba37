import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { serialize } from 'node:v8';
import { Ledger } from '@litesets/clean/ledger';
import type { Build, SourceEntry } from '@litesets/emit';
import { replaceFile } from '@litesets/files';
import { type Listeners, readSnapshot, type Snapshot, sourceRows } from '@litesets/scrape';
import { NewFields, readWhole, warnOfUnread } from '../new-fields.ts';
import { isRemote, type Source } from '../pipeline.ts';
import type { Located } from '../project.ts';

export interface Normalized extends Pick<Build, 'rows' | 'rejects' | 'sources'> {
  /** What each correction did. */
  corrections: string[];
  warnings: string[];
}

const MAX_WARNINGS = 20;

interface Input {
  stored: Snapshot | Buffer;
  path: string;
  provenance: Pick<SourceEntry, 'origin' | 'date' | 'sha256'>;
  newFields: NewFields;
}

function readOwnFile({ name, folder }: Located, { id }: Source, key: string, file: string): Buffer {
  const path = join(folder, file);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return readFileSync(path);
  throw new Error(
    `The source "${id}" names "${file}" as its ${key}, but there is no file at ${relative(process.cwd(), path)}. The path starts at pipelines/${name}.`,
  );
}

/** Undefined for an optional source that awaits its first capture. */
export function readInput(located: Located, source: Source): Input | undefined {
  const { pipeline, folder, raw } = located;
  if (!isRemote(source)) {
    return {
      path: join(folder, source.file),
      stored: readOwnFile(located, source, 'file', source.file),
      provenance: { origin: `lists in pipelines/${pipeline.name}` },
      newFields: new NewFields(),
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
  const newFields = new NewFields(snapshot.record.newFields, source.ignoredFields);
  return { path, stored: snapshot, provenance: { origin, date, sha256 }, newFields };
}

function extractRows<Row>(source: Source<Row>, input: Input, listeners: Listeners): Row[] {
  try {
    return sourceRows(source, input.stored, listeners);
  } catch (error) {
    throw new Error(`${relative(process.cwd(), input.path)}: ${(error as Error).message}`, { cause: error });
  }
}

export function reportCounts({ sources, corrections, warnings }: Normalized): void {
  for (const { id, rows } of sources) {
    if (rows)
      console.log(
        `${id}: ${rows.read} rows: ${rows.kept} kept, ${rows.rejected} rejected, ${rows.skipped} not consulted`,
      );
  }
  const awaiting = sources.filter(({ origin }) => !origin).map(({ id }) => id);
  if (awaiting.length > 0) console.log(`${awaiting.join(', ')}: awaiting first capture`);
  for (const line of corrections) console.log(line);
  for (const line of warnings) console.warn(`warning: ${line}`);
}

/** Snapshots and curated lists in; rows, rejects and counts out. */
export function normalize(located: Located): Normalized {
  const { pipeline } = located;
  const inputs = new Map(pipeline.sources.map((source) => [source, readInput(located, source)]));
  const unread = new Set(pipeline.sources);
  const ledger = new Ledger(pipeline.corrections);
  const rows: Record<string, Record<string, unknown>[]> = {};
  const guesses = new Set<string>();

  pipeline.normalize({
    sift(source, judge): void {
      if (!unread.delete(source))
        throw new Error(`${source.id} is sifted twice, or is not among the pipeline's sources.`);
      const input = inputs.get(source);
      if (!input) return;
      const extracted = extractRows(source, input, {
        warn: (message) => guesses.add(`${source.id}: ${message}`),
        leaveOut: (text, rule) => ledger.leaveOut(source.id, text, rule),
        unread: (field) => input.newFields.offer(field),
      });
      ledger.sift(source.id, extracted, (row, position) => judge(input.newFields.watch(row), position));
    },
    add(table, row): void {
      rows[table] ??= [];
      rows[table].push(row);
    },
  });
  if (unread.size > 0)
    throw new Error(
      `normalize() never calls sift() for ${[...unread].map(({ id }) => id).join(', ')}. Sift every source, or remove it from the pipeline.`,
    );
  ledger.assertCorrectionsMatched(
    pipeline.sources.filter((source) => !inputs.get(source)).map(({ id }) => id),
  );

  // A new field may lie inside a value that a JSON column stores whole, and then it counts as read.
  if ([...inputs.values()].some((input) => input?.newFields.unread.length))
    for (const row of Object.values(rows).flat()) readWhole(row);

  const entries = new Map<string, SourceEntry>();
  for (const [source, input] of inputs) {
    const { id, title, licence, credit, noticeFile } = source;
    const notice = noticeFile && readOwnFile(located, source, 'noticeFile', noticeFile).toString();
    const unreadFields = input?.newFields.unread.length ? input.newFields.unread : undefined;
    entries.set(id, {
      id,
      title,
      licence,
      credit,
      notice,
      ...input?.provenance,
      rows: ledger.counts[id],
      unreadFields,
    });
  }
  const sources = [...entries.values()];
  return {
    rows,
    rejects: ledger.rejects,
    sources,
    corrections: ledger.describeCorrections(),
    warnings: [...[...guesses].slice(0, MAX_WARNINGS), ...sources.flatMap(warnOfUnread)],
  };
}

export async function normalizeCommand(located: Located): Promise<void> {
  const normalized = normalize(located);
  reportCounts(normalized);
  await replaceFile(located.normalized, (path) => writeFileSync(path, serialize(normalized)));
}
