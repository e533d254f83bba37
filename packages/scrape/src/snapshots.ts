import fs from 'node:fs';
import { join } from 'node:path';
import { currentDirectory, replaceDirectory, resolveInside, sha256 } from '@litesets/files';
import { decodeText } from './encoding.ts';
import type { Provenance } from './origins.ts';

export const RECORD_FORMAT = 1;
const RECORD_FILE = 'record.json';

export type SnapshotRecord = Provenance & {
  format: number;
  source: string;
  licence: string;
  /** The day of capture, in UTC. */
  date: string;
  file: string;
  sha256: string;
  encoding: string;
  rows: number;
  /** Which part was kept, when the snapshot is not the exact bytes. */
  kept?: string;
};

export interface Snapshot {
  record: SnapshotRecord;
  text: string;
}

const MEND = 'Restore it with git, or capture it again with `litesets scrape`.';

function readRecord(folder: string): SnapshotRecord {
  const path = join(folder, RECORD_FILE);
  let record: SnapshotRecord;
  try {
    record = JSON.parse(fs.readFileSync(path, 'utf8'));
  } catch (error) {
    throw new Error(`${path} cannot be read (${(error as Error).message}). ${MEND}`);
  }
  if (record?.format > RECORD_FORMAT) {
    throw new Error(
      `${path} has format ${record.format}, and this litesets reads up to ${RECORD_FORMAT}. Upgrade litesets.`,
    );
  }
  if (typeof record?.file !== 'string') throw new Error(`${path} does not name its file. ${MEND}`);
  return record;
}

/** Undefined when nothing was captured yet; an error when the bytes differ from their record. */
export function readSnapshot(sourceFolder: string): Snapshot | undefined {
  const folder = currentDirectory(sourceFolder);
  if (!folder) return undefined;
  const record = readRecord(folder);
  const path = resolveInside(folder, record.file);
  if (!fs.existsSync(path)) throw new Error(`The snapshot ${path} is missing. ${MEND}`);
  const bytes = fs.readFileSync(path);
  if (sha256(bytes) !== record.sha256) {
    throw new Error(`The SHA-256 hash of the snapshot ${path} differs from its record. ${MEND}`);
  }
  return { record, text: decodeText(bytes, { encoding: record.encoding }).text };
}

/** False when the folder held exactly this already. */
export function writeSnapshot(sourceFolder: string, record: SnapshotRecord, bytes: Buffer): boolean {
  return replaceDirectory(sourceFolder, (staging) => {
    fs.writeFileSync(join(staging, record.file), bytes);
    fs.writeFileSync(join(staging, RECORD_FILE), `${JSON.stringify(record, null, 2)}\n`);
  });
}
