import fs from 'node:fs';
import { join } from 'node:path';
import { assertFormatRaised, formatDiff } from '@litesets/emit';
import { replaceFile } from '@litesets/files';
import { buildCommand, emit } from '../commands/emit.ts';
import { scrape } from '../commands/scrape.ts';
import { compareWithRevision } from '../committed.ts';
import { MAX_NOTES, releaseTag, summarise } from '../github.ts';
import { type Located, readVersion } from '../project.ts';
import { inTemporaryFolder } from '../temporary.ts';
import { runChecks } from './checks.ts';
import type { Repository } from './repository.ts';

const NOTE_ROWS = 100;

export interface Night {
  repository: Repository;
  failures: string[];
  acceptLoss?: boolean;
  /** A dataset that has no tag gets one, although nothing changed. */
  release?: boolean;
}

/**
 * Decides by comparing with what was last published, never with what an earlier run left behind,
 * so that a repeated or interrupted run arrives at the same version.
 */
async function planRelease(
  { repository, release }: Night,
  located: Located,
): Promise<{ tag: string; notes: string } | undefined> {
  const [lastTag] = await repository.releaseTags(located.name);
  const last = await compareWithRevision(located, lastTag ?? '@{upstream}');
  const { diff, unreadFields, version: published } = last;
  // The build compared with the last artifact, which may have been deleted or built since the release.
  if (lastTag) assertFormatRaised(diff, last.formatVersion, located.pipeline.formatVersion);
  const version = Math.max(readVersion(located), diff.length > 0 ? published + 1 : published);
  if (version === published && (lastTag || !release)) return undefined;
  await replaceFile(located.versionFile, (path) => fs.writeFileSync(path, `${version}\n`));
  return {
    tag: releaseTag(located.name, version),
    notes:
      version === published
        ? 'The first release.'
        : formatDiff(diff, { unreadFields, rows: NOTE_ROWS, maxBytes: MAX_NOTES }),
  };
}

/** Puts `paths` back as they were when `work` fails, so that the next dataset's checks do not meet them. */
function undoOnFailure<Result>(paths: string[], work: () => Promise<Result>): Promise<Result> {
  const copy = (from: string, to: string): void => {
    fs.rmSync(to, { recursive: true, force: true });
    if (fs.existsSync(from)) fs.cpSync(from, to, { recursive: true });
  };
  return inTemporaryFolder(async (folder) => {
    for (const [index, path] of paths.entries()) copy(path, join(folder, `${index}`));
    try {
      return await work();
    } catch (error) {
      for (const [index, path] of paths.entries()) copy(join(folder, `${index}`), path);
      throw error;
    }
  });
}

/** Scrapes, builds, checks, commits and tags one dataset. A source that fails keeps its last snapshot. */
export async function updateDataset(night: Night, located: Located): Promise<void> {
  const { repository, failures, acceptLoss } = night;
  const { name, raw, artifacts, versionFile } = located;
  const paths = [raw, artifacts, versionFile];
  const release = await undoOnFailure(paths, async () => {
    const captured = await scrape([located], { acceptLoss });
    failures.push(...captured.failures);
    const normalized = buildCommand(located, acceptLoss);
    const warnings = [...new Set([...captured.warnings, ...normalized.warnings])];
    if (warnings.length > 0) summarise(`Warnings for ${name}`, warnings.join('\n'));
    const planned = await planRelease(night, located);
    // Again, because the artifact carries its version.
    if (planned) emit(located, normalized);
    if (planned || (await repository.changedPaths(paths)).length > 0) await runChecks(located);
    return planned;
  });

  const changed = await repository.changedPaths(paths);
  const message = release
    ? `Release ${release.tag}\n\n${release.notes}`
    : `Refresh snapshots\n\nNo row of ${name} changed.`;
  if (changed.length > 0) await repository.commit(message, changed);
  if (release) await repository.tag(release.tag, release.notes);
  console.log(`${name}: ${release ? `tagged ${release.tag}` : 'no new data: no release'}`);
}
