import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { artifactFile, type DatasetDiff, diffDatasets } from '@litesets/emit';
import { verifyDataset } from '@litesets/read/verify';
import type { Places } from './project.ts';
import { inTemporaryFolder } from './temporary.ts';

// Not through zx, which decodes all output as text.
function gitOutput(cwd: string, ...options: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', options, { cwd, maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}

/** Copies a dataset's artifacts, as a git revision has them, into `folder`. */
export function copyCommittedArtifacts({ root, name }: Places, revision: string, folder: string): void {
  const commit = gitOutput(root, 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
  if (!commit) throw new Error(`git knows no revision "${revision}" here. Name a commit or tag.`);
  const listing = gitOutput(root, 'ls-tree', '-z', commit.toString().trim(), `artifacts/${name}/`) ?? '';
  for (const [, blob = '', file = ''] of listing.toString().matchAll(/ blob (\w+)\t[^\0]*\/([^\0/]+)/g)) {
    const bytes = gitOutput(root, 'cat-file', 'blob', blob);
    if (!bytes) throw new Error(`git cannot read ${file} of ${revision}. Fetch that revision again.`);
    writeFileSync(join(folder, file), bytes);
  }
}

/** How the built artifact differs from the one in a git revision, and the version that it had there. */
export function compareWithRevision(
  places: Places,
  revision: string,
): Promise<{ diff: DatasetDiff; version: number }> {
  return inTemporaryFolder((folder) => {
    copyCommittedArtifacts(places, revision, folder);
    const before = artifactFile(folder, places.name);
    const after = artifactFile(places.artifacts, places.name);
    return existsSync(before)
      ? { diff: diffDatasets(before, after), version: verifyDataset(before).version }
      : { diff: diffDatasets(undefined, after), version: 0 };
  });
}
