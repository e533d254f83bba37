import fs from 'node:fs';
import { join } from 'node:path';
import { currentDirectory, replaceDirectory, sha256 } from '@litesets/files';
import { DatasetError, openDataset, readInfoAndClose } from '@litesets/read';
import { CHECKSUMS_FILE } from '@litesets/read/verify';
import { assertSchema } from './check-schema.ts';
import { assertConstraints } from './constraints.ts';
import { toCsv } from './csv.ts';
import { type DatasetDiff, diffDatasets } from './diff.ts';
import { assertFormatRaised, assertGateDeclarations, assertGates, type Gate } from './gates.ts';
import { attribution, dataPackage, MANIFEST_FILE, type SourceEntry } from './manifest.ts';
import { compareStored, prepareRows, type Stored } from './rows.ts';
import type { DatasetSchema, TableRows } from './schema.ts';
import { writeSqlite } from './sqlite.ts';

export interface Build {
  schema: DatasetSchema;
  version: number;
  rows: TableRows;
  rejects: readonly { row: string; source: string; rule: string }[];
  sources: SourceEntry[];
  gates?: Record<string, Gate | undefined>;
  acceptLoss?: boolean;
}

export interface EmitResult {
  changed: boolean;
  warning?: string;
}

export const artifactFile = (folder: string, name: string): string => join(folder, `${name}.sqlite`);

function reviewFiles(
  { schema, rejects, sources }: Build,
  rows: Record<string, Stored[][]>,
): [string, string][] {
  const twins = Object.entries(schema.tables)
    .filter(([, { csv }]) => csv !== false)
    .map(([name, { columns }]): [string, string] => [
      `${name}.csv`,
      toCsv(Object.keys(columns), rows[name] ?? []),
    ]);
  const rejected = rejects
    .toSorted(
      (a, b) =>
        compareStored(a.source, b.source) || compareStored(a.row, b.row) || compareStored(a.rule, b.rule),
    )
    .map(({ row, source, rule }) => [row, source, rule]);
  return [
    ...twins,
    ['rejects.csv', toCsv(['row', 'source', 'rule'], rejected)],
    ['ATTRIBUTION.md', attribution(schema, sources)],
  ];
}

function readFolder(folder: string): Map<string, Buffer> {
  return new Map(
    fs
      .readdirSync(folder)
      .sort()
      .map((name) => [name, fs.readFileSync(join(folder, name))]),
  );
}

/** How the file at `path` differs from the last artifact, and that one's format version. */
function compareWithLast(
  target: string,
  name: string,
  path: string,
): { diff: DatasetDiff; format: number; warning?: string } {
  const nothing = { diff: [], format: 0 };
  const folder = currentDirectory(target);
  if (!folder) return nothing;
  try {
    const last = artifactFile(folder, name);
    if (fs.existsSync(last) && fs.readFileSync(last).equals(fs.readFileSync(path))) return nothing;
    return {
      diff: diffDatasets(last, path),
      format: readInfoAndClose(openDataset({ path: last })).formatVersion,
    };
  } catch (error) {
    if (!(error instanceof DatasetError)) throw error;
    return { ...nothing, warning: 'the last artifact is missing or damaged, so losses were not checked' };
  }
}

function prepareTables({ schema, rows }: Build): Record<string, Stored[][]> {
  const undeclared = Object.keys(rows).find((name) => !(name in schema.tables));
  if (undeclared) throw new Error(`There are rows for "${undeclared}", which the schema does not declare.`);
  const prepared = Object.fromEntries(
    Object.entries(schema.tables).map(([name, table]) => [name, prepareRows(name, table, rows[name] ?? [])]),
  );
  assertConstraints(schema, prepared);
  return prepared;
}

/** Writes the whole artifact folder, or leaves the last one as it was. */
export function emitArtifact(target: string, build: Build): EmitResult {
  const { schema, version, sources } = build;
  assertSchema(schema);
  assertGateDeclarations(build.gates, schema.tables);
  const rows = prepareTables(build);
  let warning: string | undefined;
  const changed = replaceDirectory(target, (staging) => {
    const write = (name: string, text: string): void => fs.writeFileSync(join(staging, name), text);
    const paths = { path: artifactFile(staging, schema.name), draftPath: join(staging, 'draft') };
    const contentHash = writeSqlite(paths, schema, version, rows);
    fs.rmSync(paths.draftPath);

    const last = compareWithLast(target, schema.name, paths.path);
    warning = last.warning;
    const ifUnreleased = `If no release has the old form, you can instead delete artifacts/${schema.name} and build again.`;
    assertFormatRaised(last.diff, last.format, schema.formatVersion, ifUnreleased);
    assertGates(schema.tables, build.gates ?? {}, build.rows, build.acceptLoss ? [] : last.diff);

    for (const [name, text] of reviewFiles(build, rows)) write(name, text);
    write(MANIFEST_FILE, dataPackage(schema, { version, contentHash, sources }, readFolder(staging)));
    write(
      CHECKSUMS_FILE,
      [...readFolder(staging)].map(([name, bytes]) => `${sha256(bytes)}  ${name}\n`).join(''),
    );
  });
  return { changed, warning };
}
