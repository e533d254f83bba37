import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { HttpClient } from './http/client.ts';
import { MAX_PAGE_BYTES, tooLarge } from './limits.ts';
import { fetchNpmFile } from './npm.ts';
import type { NpmOrigin } from './source.ts';

/** Where a snapshot's bytes really came from. */
export type Provenance =
  | { method: 'http'; origin: string; redirectedTo?: string; etag?: string; lastModified?: string }
  | ({ method: 'npm'; origin: string; integrity: string } & NpmOrigin)
  | { method: 'import'; origin: string };

export interface Fetched {
  bytes: Buffer;
  provenance: Provenance;
  contentType?: string;
  /** The server gave no length, so a body that was cut short arrives without an error. */
  unframed?: boolean;
}

async function fetchUrl(http: HttpClient, url: string, known?: Provenance): Promise<Fetched | undefined> {
  const conditions: Record<string, string> = {};
  if (known?.method === 'http' && known.origin === url) {
    if (known.etag) conditions['if-none-match'] = known.etag;
    if (known.lastModified) conditions['if-modified-since'] = known.lastModified;
  }
  const { status, header, body, url: finalUrl } = await http.get(url, conditions);
  if (status === 304) return undefined;
  return {
    bytes: body,
    contentType: header('content-type'),
    unframed: !['content-length', 'transfer-encoding', 'content-encoding'].some(header),
    provenance: {
      method: 'http',
      origin: url,
      redirectedTo: finalUrl === new URL(url).href ? undefined : finalUrl,
      etag: header('etag'),
      lastModified: header('last-modified'),
    },
  };
}

function importFile(path: string): Fetched {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error(`There is no file at ${path}. Check the path.`);
  if (stats.size > MAX_PAGE_BYTES) throw tooLarge(path);
  return {
    bytes: readFileSync(path),
    provenance: { method: 'import', origin: `a local copy named ${basename(path)}` },
  };
}

/** Reads a URL or a file. Undefined when the server says that the `known` copy is still current. */
export async function fetchPlace(
  http: HttpClient,
  place: string,
  known?: Provenance,
): Promise<Fetched | undefined> {
  return /^https?:\/\//i.test(place) ? fetchUrl(http, place, known) : importFile(place);
}

export async function fetchNpm(origin: NpmOrigin): Promise<Fetched> {
  const { bytes, version, integrity } = await fetchNpmFile(origin);
  return {
    bytes,
    provenance: {
      method: 'npm',
      origin: `npm:${origin.package}@${version}/${origin.path}`,
      ...origin,
      version,
      integrity,
    },
  };
}
