import fs from 'node:fs';
import { join } from 'node:path';
import { currentDirectory, replaceDirectory, resolveInside, sha256 } from '@litesets/files';
import { decodeAs } from './encoding.ts';
import type { Provenance } from './origins.ts';

const LATEST_FORMAT = 2;
const RECORD_FILE = 'record.json';

export interface StoredPage {
  file: string;
  bytes: Buffer;
  /** A workbook has none. */
  encoding?: string;
  /** The address that was asked for. */
  url?: string;
  /** What its links are relative to, where that is another address. */
  base?: string;
  /** It belongs to the rows that link to it. */
  detail?: true;
}

type PageEntry = Omit<StoredPage, 'bytes'> & { sha256: string };

/** Format 1 holds one page of text. Format 2 lists its pages, and its own hash is that of the list. */
export type Contents =
  | { format: 1; file: string; sha256: string; encoding: string; base?: string }
  | { format: 2; sha256: string; pages: PageEntry[] };

export type SnapshotRecord = Provenance &
  Contents & {
    source: string;
    licence: string;
    /** The day of capture, in UTC. */
    date: string;
    rows: number;
    /** Which part was kept, when the snapshot is not the exact bytes. */
    kept?: string;
    /** The file that was taken from an archive. */
    member?: string;
    /** What the bytes were packed in. */
    archive?: string;
    /** Of the archive that was converted, so that the conversion can be checked. */
    archiveSha256?: string;
    /** The names of the secrets that the pages repeated. */
    masked?: string[];
    /** The fields that the source has gained since its first capture. */
    newFields?: string[];
  };

export interface Snapshot {
  record: SnapshotRecord;
  pages: StoredPage[];
  /** Of the first page. */
  readonly text: string;
}

const MEND = 'Restore it with git, or capture it again with `litesets scrape`.';

export const textOf = ({ bytes, encoding }: StoredPage): string =>
  encoding ? decodeAs(bytes, encoding) : '';

const hashOfList = (pages: PageEntry[]): string =>
  sha256(pages.map((page) => `${page.sha256}  ${page.file}  ${page.url ?? ''}\n`).join(''));

/** The oldest format that holds these pages, so that older releases read all that they can. */
export function describePages(pages: StoredPage[]): Contents {
  const entries = pages.map(({ bytes, ...page }) => ({ ...page, sha256: sha256(bytes) }));
  const [first] = entries;
  if (entries.length > 1 || !first?.encoding)
    return { format: 2, sha256: hashOfList(entries), pages: entries };
  return { format: 1, file: first.file, sha256: first.sha256, encoding: first.encoding, base: first.base };
}

function entriesOf(record: SnapshotRecord): PageEntry[] {
  if (record.format === 2) return record.pages;
  const { file, sha256, encoding, base, origin } = record;
  const url = record.method === 'http' ? (record.redirectedTo ?? origin) : undefined;
  return [{ file, sha256, encoding, base, url }];
}

function readRecord(folder: string): SnapshotRecord {
  const path = join(folder, RECORD_FILE);
  let record: SnapshotRecord;
  try {
    record = JSON.parse(fs.readFileSync(path, 'utf8'));
  } catch (error) {
    throw new Error(`${path} cannot be read (${(error as Error).message}). ${MEND}`);
  }
  if (record?.format > LATEST_FORMAT) {
    throw new Error(
      `${path} has format ${record.format}, and this litesets reads up to ${LATEST_FORMAT}. Upgrade litesets.`,
    );
  }
  const entries = record && entriesOf(record);
  if (
    !Array.isArray(entries) ||
    entries.length === 0 ||
    entries.some((entry) => typeof entry?.file !== 'string')
  )
    throw new Error(`${path} does not name its file. ${MEND}`);
  if (record.format === 2 && hashOfList(entries) !== record.sha256)
    throw new Error(`The list of pages in ${path} differs from its SHA-256 hash. ${MEND}`);
  return record;
}

export const hasSnapshot = (sourceFolder: string): boolean => currentDirectory(sourceFolder) !== undefined;

/** Undefined when nothing was captured yet; an error when the bytes differ from their record. */
export function readSnapshot(sourceFolder: string): Snapshot | undefined {
  const folder = currentDirectory(sourceFolder);
  if (!folder) return undefined;
  const record = readRecord(folder);
  const pages = entriesOf(record).map(({ sha256: recorded, ...page }): StoredPage => {
    const path = resolveInside(folder, page.file);
    if (!fs.existsSync(path)) throw new Error(`The snapshot ${path} is missing. ${MEND}`);
    const bytes = fs.readFileSync(path);
    if (sha256(bytes) !== recorded)
      throw new Error(`The SHA-256 hash of the snapshot ${path} differs from its record. ${MEND}`);
    return { ...page, bytes };
  });
  return {
    record,
    pages,
    get text(): string {
      return textOf(pages[0] as StoredPage);
    },
  };
}

/** False when the folder held exactly this already. */
export function writeSnapshot(sourceFolder: string, record: SnapshotRecord, pages: StoredPage[]): boolean {
  return replaceDirectory(sourceFolder, (staging) => {
    for (const { file, bytes } of pages) fs.writeFileSync(join(staging, file), bytes);
    fs.writeFileSync(join(staging, RECORD_FILE), `${JSON.stringify(record, null, 2)}\n`);
  });
}
