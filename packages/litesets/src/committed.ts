import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { artifactFile, type DatasetDiff, diffDatasets } from '@litesets/emit';
import type { Located } from './project.ts';

// Not through zx, which decodes all output as text.
function gitOutput(cwd: string, ...options: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', options, { cwd, maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}

/** How the built artifact differs from the one in a git revision, and the version that it had there. */
export function compareWithRevision(
  { root, artifacts, pipeline: { name } }: Located,
  revision: string,
): { diff: DatasetDiff; version: number } {
  const commit = gitOutput(root, 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`)
    ?.toString()
    .trim();
  if (!commit)
    throw new Error(
      `git knows no revision "${revision}" here. Name a commit or tag, or give two SQLite files.`,
    );
  const [manifest, database] = ['datapackage.json', `${name}.sqlite`].map((file) =>
    gitOutput(root, 'cat-file', 'blob', `${commit}:./artifacts/${name}/${file}`),
  );
  if (!manifest || !database)
    return { diff: diffDatasets(undefined, artifactFile(artifacts, name)), version: 0 };

  const folder = mkdtempSync(join(tmpdir(), 'litesets-diff-'));
  try {
    const before = artifactFile(folder, name);
    writeFileSync(before, database);
    return {
      diff: diffDatasets(before, artifactFile(artifacts, name)),
      version: Number(JSON.parse(manifest.toString()).version),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
