import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { artifactFile, type DatasetDiff, diffDatasets } from '@litesets/emit';
import { $, type ProcessPromise } from 'zx';
import type { Located } from './project.ts';

/** How the built artifact differs from the one in a git revision, and the version that it had there. */
export async function compareWithRevision(
  { root, artifacts, pipeline: { name } }: Located,
  revision: string,
): Promise<{ diff: DatasetDiff; version: number }> {
  const git = $({ cwd: root, nothrow: true, quiet: true });
  const commit = await git`git rev-parse --verify --end-of-options ${`${revision}^{commit}`}`;
  if (!commit.ok)
    throw new Error(
      `git knows no revision "${revision}" here. Name a commit or tag, or give two SQLite files.`,
    );
  const show = (file: string): ProcessPromise =>
    git`git cat-file blob ${`${commit.stdout.trim()}:./artifacts/${name}/${file}`}`;
  const manifest = await show('datapackage.json');
  if (!manifest.ok) return { diff: diffDatasets(undefined, artifactFile(artifacts, name)), version: 0 };

  const folder = mkdtempSync(join(tmpdir(), 'litesets-diff-'));
  try {
    const before = artifactFile(folder, name);
    writeFileSync(before, (await show(`${name}.sqlite`)).buffer());
    return {
      diff: diffDatasets(before, artifactFile(artifacts, name)),
      version: Number(JSON.parse(manifest.stdout).version),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
