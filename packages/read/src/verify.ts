import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { resolveInside, sha256 } from '@litesets/files';
import { openDataset } from './dataset.ts';
import { damaged } from './errors.ts';
import { type DatasetInfo, INFO_TABLE, quoteName, readInfo, tableNames } from './info.ts';
import type { Dataset } from './types.ts';

export const CHECKSUMS_FILE = 'SHA256SUMS';

function encodeValue(value: unknown): string {
  if (value instanceof Uint8Array) return `x${Buffer.from(value).toString('hex')}`;
  return typeof value === 'bigint' ? String(value) : JSON.stringify(value);
}

/** SHA-256 over the format version, every table's sorted rows and the SQL of views and search tables, so it is the same for any SQLite version. */
export function contentHash(dataset: Dataset): string {
  const hash = createHash('sha256').update(`format ${dataset.value('PRAGMA user_version')}\n`);
  for (const table of tableNames(dataset).filter((name) => name !== INFO_TABLE)) {
    const select = `SELECT * FROM ${quoteName(table)}`;
    const names = dataset.columns(select).map(({ name }) => name);
    hash.update(`table ${JSON.stringify([table, ...names])}\n`);
    for (const row of dataset.iterate(`${select} ORDER BY ${names.map(quoteName).join()}`))
      hash.update(`${names.map((name) => encodeValue(row[name])).join()}\n`);
  }
  const definitions =
    "SELECT sql FROM sqlite_schema WHERE type = 'view' OR sql GLOB 'CREATE VIRTUAL *' ORDER BY name";
  for (const definition of dataset.arrays(definitions)) hash.update(`${JSON.stringify(definition)}\n`);
  return hash.digest('hex');
}

/** Reads the whole file: its structure must be sound, and its content must match the hash that it carries. */
export function verifyDataset(path: string, newestFormat?: number): DatasetInfo {
  const dataset = openDataset({ path, newestFormat });
  try {
    const integrity = dataset.value('PRAGMA integrity_check');
    if (integrity !== 'ok') throw damaged(path, `the integrity check says "${integrity}"`);
    const info = readInfo(dataset);
    if (contentHash(dataset) !== info.contentHash)
      throw damaged(path, 'its content differs from its content hash');
    return info;
  } finally {
    dataset.close();
  }
}

/** Hashes by file name, from the format of `sha256sum`. */
export function parseChecksums(text: string): Map<string, string> {
  const entries = text.matchAll(/^([\da-f]{64}) [ *](.+)$/gim);
  return new Map(Array.from(entries, ([, hash = '', name = '']) => [name, hash.toLowerCase()]));
}

/** Checks the folder against its SHA256SUMS (all of it, or `only` one file), and returns the names checked. */
export function verifyChecksums(folder: string, only?: string): string[] {
  const list = join(folder, CHECKSUMS_FILE);
  if (!existsSync(list)) throw damaged(folder, `${CHECKSUMS_FILE} is missing`);
  const entries = [...parseChecksums(readFileSync(list, 'utf8'))].filter(([name]) => (only ?? name) === name);
  for (const [name, hash] of entries) {
    const path = resolveInside(folder, name);
    if (!existsSync(path)) throw damaged(folder, `${name} is missing`);
    if (sha256(readFileSync(path)) !== hash)
      throw damaged(folder, `${name} differs from its checksum in ${CHECKSUMS_FILE}`);
  }
  return entries.map(([name]) => name);
}

/** `verifyDataset`, and the file's checksum too where a SHA256SUMS beside it has one. */
export function verifyFile(path: string, newestFormat?: number): DatasetInfo & { checksummed: boolean } {
  const info = verifyDataset(path, newestFormat);
  const folder = dirname(path);
  const checksummed =
    existsSync(join(folder, CHECKSUMS_FILE)) && verifyChecksums(folder, basename(path)).length > 0;
  return { ...info, checksummed };
}

export const describeDataset = ({ name, version, formatVersion, contentHash }: DatasetInfo): string =>
  `${name} version ${version}, format ${formatVersion}, content hash ${contentHash}`;
