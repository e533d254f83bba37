import fs from 'node:fs';
import { replaceFile, sha256 } from '@litesets/files';
import type { DatasetInfo } from './info.ts';
import { CHECKSUMS_FILE, parseChecksums, verifyDataset } from './verify.ts';

export interface DownloadOptions {
  /** The address of the SQLite file, or of the folder that holds it and SHA256SUMS. */
  from: string;
  to: string;
  /** The dataset that the file must be. Without it, `from` must be the file's own address. */
  name?: string;
  newestFormat?: number;
  /** A checksum known by other means, in place of the published one. */
  sha256?: string;
  maxBytes?: number;
  /** For each file, from the request to the last byte. */
  timeoutMs?: number;
}

export const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
export const DEFAULT_TIMEOUT_MS = 60_000;
const MAX_CHECKSUMS_BYTES = 1024 * 1024;

/** Node's own fetch ignores HTTP_PROXY and HTTPS_PROXY. undici is loaded only where one is set. */
async function chooseFetch(): Promise<typeof fetch> {
  if (!Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name) && process.env[name]))
    return fetch;
  return (await import('@litesets/files/proxy')).proxiedFetch();
}

async function fetchBytes(url: URL, maxBytes: number, timeoutMs: number): Promise<Buffer> {
  const get = await chooseFetch();
  const signal = AbortSignal.timeout(timeoutMs);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const response = await get(url, { signal, headers: { 'user-agent': 'litesets (dataset download)' } });
    if (response.status !== 200) throw new Error(`HTTP ${response.status}`);
    if (url.protocol === 'https:' && !response.url.startsWith('https:'))
      throw new Error('it redirects to plain HTTP');
    for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > maxBytes) throw new Error(`it is larger than the limit of ${maxBytes} bytes`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { message, cause } = error as Error & { cause?: Error };
    const detail = message === 'terminated' ? 'the body was cut short' : cause?.message || message;
    const why = signal.aborted ? `timed out after ${timeoutMs} ms` : detail;
    throw new Error(
      `Could not download ${url}: ${why}. Nothing was changed. Check the address and try again.`,
      { cause: error },
    );
  }
}

function fileAddress(from: string, name: string | undefined): URL {
  if (!/^https?:\/\//i.test(from) || !URL.canParse(from))
    throw new Error(`"${from}" is not an HTTP address. Give one that starts with https://.`);
  const url = new URL(from);
  if (url.pathname.endsWith('.sqlite')) return url;
  if (!name) throw new Error(`${from} is not the address of a .sqlite file. Give that, or name the dataset.`);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${name}.sqlite`;
  return url;
}

async function publishedChecksum(file: URL, timeoutMs: number): Promise<string> {
  const list = new URL(CHECKSUMS_FILE, file);
  const name = decodeURIComponent(file.pathname.split('/').at(-1) ?? '');
  const hash = parseChecksums((await fetchBytes(list, MAX_CHECKSUMS_BYTES, timeoutMs)).toString()).get(name);
  if (!hash)
    throw new Error(`${list} has no checksum for ${name}. Check the address, or give the checksum yourself.`);
  return hash;
}

/** Puts the file in place only after its checksum, format version, content hash and name have passed. */
export async function downloadDataset(options: DownloadOptions): Promise<DatasetInfo> {
  const { to, name, maxBytes = DEFAULT_MAX_BYTES, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const url = fileAddress(options.from, name);
  const expected = options.sha256?.toLowerCase() ?? (await publishedChecksum(url, timeoutMs));
  const bytes = await fetchBytes(url, maxBytes, timeoutMs);
  if (sha256(bytes) !== expected) {
    throw new Error(
      `${url} does not match its checksum: it is cut short or altered. Nothing was changed. Try again, or tell its publisher.`,
    );
  }
  let info: DatasetInfo | undefined;
  await replaceFile(to, (temporary) => {
    fs.writeFileSync(temporary, bytes);
    try {
      info = verifyDataset(temporary, options.newestFormat);
    } catch (error) {
      (error as Error).message = (error as Error).message.replace(temporary, url.href);
      throw error;
    }
    if (name && info.name !== name)
      throw new Error(`${url} is the dataset "${info.name}", not "${name}". Check the address.`);
  });
  return { ...(info as DatasetInfo), path: to };
}
