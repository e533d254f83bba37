import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { HttpClient, LocatedResponse } from './http/client.ts';
import { withoutPassword } from './http/secrets.ts';
import { isUrl, Visitor } from './http/visitor.ts';
import { MAX_PAGE_BYTES, tooLarge } from './limits.ts';
import { fetchNpmFile } from './npm.ts';
import type { NpmOrigin } from './source.ts';

/** Where a snapshot's bytes really came from. */
export type Provenance =
  | {
      method: 'http';
      origin: string;
      request?: 'POST';
      redirectedTo?: string;
      etag?: string;
      lastModified?: string;
    }
  | ({ method: 'npm'; origin: string; integrity: string } & NpmOrigin)
  | { method: 'import'; origin: string };

export interface Fetched {
  bytes: Buffer;
  provenance: Provenance;
  /** Where a page was found, after redirects. */
  url?: string;
  contentType?: string;
  header?(name: string): string | undefined;
  /** The server gave no length, so a body that was cut short arrives without an error. */
  unframed?: boolean;
}

export function fromResponse(
  origin: string,
  { header, body, url }: LocatedResponse,
  method = 'GET',
): Fetched {
  return {
    bytes: body,
    url: withoutPassword(url),
    header,
    contentType: header('content-type'),
    unframed: !['content-length', 'transfer-encoding', 'content-encoding'].some(header),
    provenance: {
      method: 'http',
      origin: withoutPassword(origin),
      request: method === 'POST' ? method : undefined,
      redirectedTo: url === new URL(origin).href ? undefined : withoutPassword(url),
      etag: header('etag'),
      lastModified: header('last-modified'),
    },
  };
}

/** Undefined when the server says that the `known` copy is still current. */
export async function fetchUrl(
  visitor: Visitor,
  url: string,
  known?: Provenance,
): Promise<Fetched | undefined> {
  const method = visitor.methodFor(url);
  const conditions: Record<string, string> = {};
  if (known?.method === 'http' && known.origin === url && method === 'GET' && !known.request) {
    if (known.etag) conditions['if-none-match'] = known.etag;
    if (known.lastModified) conditions['if-modified-since'] = known.lastModified;
  }
  const response = await visitor.open(url, conditions);
  return response.status === 304 ? undefined : fromResponse(url, response, method);
}

export function importFile(path: string): Fetched {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error(`There is no file at ${path}. Check the path.`);
  if (stats.size > MAX_PAGE_BYTES) throw tooLarge(path);
  return {
    bytes: readFileSync(path),
    provenance: { method: 'import', origin: `a local copy named ${basename(path)}` },
  };
}

/** Reads a URL or a file. */
export async function fetchPlace(http: HttpClient, place: string): Promise<Fetched> {
  return isUrl(place) ? fromResponse(place, await new Visitor(http).open(place)) : importFile(place);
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
