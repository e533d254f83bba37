import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { compressionsIn } from './http/body.ts';
import type { HttpClient } from './http/client.ts';
import { withoutPassword } from './http/credentials.ts';
import { type Answer, isUrl, type Validators, Visitor } from './http/visitor.ts';
import { MAX_PAGE_BYTES, tooLarge } from './limits.ts';
import { fetchNpmFile } from './npm.ts';
import type { NpmOrigin } from './source.ts';

/** Where a snapshot's bytes really came from. */
export type Provenance =
  | ({ method: 'http'; origin: string; request?: 'POST'; redirectedTo?: string } & Validators)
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
  /** Has the cookies that came with it, which its next pages may need. */
  visitor?: Visitor;
}

export function fromResponse(origin: string, answer: Answer, method = 'GET'): Fetched {
  const { header, body, url, redirectedTo, validators } = answer;
  return {
    bytes: body,
    url: withoutPassword(url),
    header,
    contentType: header('content-type'),
    unframed:
      !['content-length', 'transfer-encoding'].some(header) &&
      compressionsIn(header('content-encoding')).length === 0,
    provenance: {
      method: 'http',
      origin: withoutPassword(origin),
      request: method === 'POST' ? method : undefined,
      redirectedTo,
      ...validators,
    },
  };
}

/** Undefined when the server says that the `known` copy is still current. */
export async function fetchUrl(
  visitor: Visitor,
  url: string,
  known?: Provenance,
): Promise<Fetched | undefined> {
  const response = await visitor.open(
    url,
    known?.method === 'http' && known.origin === url ? known : undefined,
  );
  return response.status === 304 ? undefined : fromResponse(url, response, visitor.methodFor(url));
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
export async function fetchPlace(http: HttpClient, place: string, timeoutMs?: number): Promise<Fetched> {
  if (!isUrl(place)) return importFile(place);
  const visitor = new Visitor(http, undefined, timeoutMs);
  return { ...fromResponse(place, await visitor.open(place)), visitor };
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
