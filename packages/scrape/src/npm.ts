import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { list } from 'tar';
import { MAX_PAGE_BYTES, tooLarge } from './limits.ts';
import type { NpmOrigin } from './source.ts';

export interface NpmFile {
  bytes: Buffer;
  version: string;
  integrity: string;
}

/** Reads one entry into memory. Nothing is unpacked to disk, so no path in the archive can do harm. */
function readEntry(tarball: string, path: string): Buffer | undefined {
  let chunks: Buffer[] | undefined;
  list({
    file: tarball,
    sync: true,
    onReadEntry(entry): void {
      if (entry.type !== 'File' || entry.path.replace(/^[^/]*\//, '') !== path) return;
      if (entry.size > MAX_PAGE_BYTES) throw tooLarge(path);
      chunks = [];
      // The reader reuses its buffer, so each chunk is copied.
      entry.on('data', (chunk) => chunks?.push(Buffer.from(chunk)));
    },
  });
  return chunks && Buffer.concat(chunks);
}

async function pack(
  spec: string,
  folder: string,
): Promise<{ filename: string; version: string; integrity: string }> {
  // Windows has no npm executable, only a script that needs a shell; npm and npx say where the real one is.
  const npmScript = process.platform === 'win32' ? process.env.npm_execpath : undefined;
  const options = [
    'pack',
    '--json',
    '--ignore-scripts',
    '--prefer-online',
    '--workspaces=false',
    '--pack-destination',
    folder,
    '--',
    spec,
  ];
  try {
    const { stdout } = await promisify(execFile)(
      npmScript ? process.execPath : 'npm',
      npmScript ? [npmScript, ...options] : options,
      {
        timeout: 300_000,
        maxBuffer: MAX_PAGE_BYTES,
      },
    );
    return Object.values<never>(JSON.parse(stdout))[0] as never;
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new Error(
      `npm could not fetch ${spec}: ${(stderr || message).trim().split('\n').slice(0, 3).join(' ')}`,
    );
  }
}

/** Goes through npm itself, so that the user's registry, credentials and proxy apply. */
export async function fetchNpmFile(origin: NpmOrigin): Promise<NpmFile> {
  const folder = mkdtempSync(join(tmpdir(), 'litesets-npm-'));
  try {
    const { filename, version, integrity } = await pack(`${origin.package}@${origin.version}`, folder);
    const bytes = readEntry(join(folder, basename(filename)), origin.path);
    if (!bytes)
      throw new Error(`${origin.package}@${version} has no file ${origin.path}. Update the source's path.`);
    return { bytes, version, integrity };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
