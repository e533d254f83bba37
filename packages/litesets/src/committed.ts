import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { artifactFile, builtSources, type DatasetDiff, diffDatasets } from '@litesets/emit';
import { verifyDataset } from '@litesets/read/verify';
import { unreadFieldsOf } from './new-fields.ts';
import type { Places } from './project.ts';
import { inTemporaryFolder } from './temporary.ts';

// Not through zx, which decodes all output as text.
export function gitOutput(cwd: string, ...options: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', options, { cwd, maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}

/** Copies a dataset's artifacts, as a git revision has them, into `folder`. */
export function copyCommittedArtifacts({ root, name }: Places, revision: string, folder: string): void {
  const commit = gitOutput(root, 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
  if (!commit) throw new Error(`This git repository has no revision "${revision}". Name a commit or tag.`);
  const listing = gitOutput(root, 'ls-tree', '-z', commit.toString().trim(), `artifacts/${name}/`) ?? '';
  for (const [, blob = '', file = ''] of listing.toString().matchAll(/ blob (\w+)\t[^\0]*\/([^\0/]+)/g)) {
    const bytes = gitOutput(root, 'cat-file', 'blob', blob);
    if (!bytes) throw new Error(`git cannot read ${file} of ${revision}. Fetch that revision again.`);
    writeFileSync(join(folder, file), bytes);
  }
}

export interface Comparison {
  diff: DatasetDiff;
  /** The fields that the sources have gained since the revision, and that the pipeline does not read. */
  unreadFields: string[];
  /** Of the dataset in the revision, or 0 if it has none. */
  version: number;
  formatVersion: number;
}

/** How the built artifact differs from the one in a git revision. */
export function compareWithRevision(places: Places, revision: string): Promise<Comparison> {
  return inTemporaryFolder((folder) => {
    copyCommittedArtifacts(places, revision, folder);
    const committed = artifactFile(folder, places.name);
    const before = existsSync(committed) ? committed : undefined;
    const diff = diffDatasets(before, artifactFile(places.artifacts, places.name));
    const { version, formatVersion } = before ? verifyDataset(before) : { version: 0, formatVersion: 0 };
    const known = unreadFieldsOf(builtSources(folder));
    const unreadFields = unreadFieldsOf(builtSources(places.artifacts)).filter(
      (line) => !known.includes(line),
    );
    return { diff, unreadFields, version, formatVersion };
  });
}
