import { writeFileSync } from 'node:fs';
import { formatDiff } from '@litesets/emit';
import { replaceFile } from '@litesets/files';
import { $ } from 'zx';
import { attempt } from '../attempt.ts';
import { scrape } from '../commands/scrape.ts';
import { compareWithRevision } from '../committed.ts';
import { releaseState, releaseTag, repositoryUrl } from '../github.ts';
import { findRoot, type Located, loadPipelines, readVersion } from '../project.ts';
import { Repository } from './repository.ts';

/** GitHub switches a schedule off after 60 days without a commit. */
const KEEP_ALIVE_DAYS = 45;
/** A release's notes may hold 125,000 characters. */
const NOTE_ROWS = 100;
const NOTE_CHARACTERS = 100_000;

interface Release {
  tag: string;
  notes: string;
}

async function npmRun(root: string, script: string, ...options: string[]): Promise<void> {
  const { ok, stdout, stderr } = await $({
    cwd: root,
    nothrow: true,
    quiet: true,
  })`npm run ${script} -- ${options}`;
  const output = `${stdout}${stderr}`.trim();
  if (!ok) throw new Error(`\`npm run ${script}\` failed:\n${output.split('\n').slice(-80).join('\n')}`);
  console.log(`npm run ${script}: passed`);
}

/**
 * Decides by comparing with what was last published, never with what an earlier run left behind,
 * so that a repeated or interrupted run arrives at the same version.
 */
async function planRelease(repository: Repository, located: Located): Promise<Release | undefined> {
  const { name } = located.pipeline;
  const baseline = (await repository.lastReleaseTag(name)) ?? '@{upstream}';
  const { diff, version: published } = compareWithRevision(located, baseline);
  const version = Math.max(readVersion(located), diff.length > 0 ? published + 1 : published);
  if (version === published) return undefined;
  await replaceFile(located.versionFile, (path) => writeFileSync(path, `${version}\n`));
  return { tag: releaseTag(name, version), notes: formatDiff(diff, NOTE_ROWS).slice(0, NOTE_CHARACTERS) };
}

async function buildAndPush(
  root: string,
  repository: Repository,
  pipelines: Located[],
  acceptLoss?: boolean,
): Promise<void> {
  await npmRun(root, 'build', ...(acceptLoss ? ['--accept-loss'] : []));
  const releases: Release[] = [];
  for (const located of pipelines) {
    const release = await planRelease(repository, located);
    if (release) releases.push(release);
  }
  // Again, because the artifact carries its version.
  if (releases.length > 0) await npmRun(root, 'build');

  const changed = (await repository.changedPaths()).length > 0;
  if (changed || releases.length > 0) await npmRun(root, 'test');
  const tags = releases.map(({ tag }) => tag).join(', ');
  if (changed) {
    const notes = releases.map((release) => `## ${release.tag}\n\n${release.notes}`).join('\n');
    await repository.commitData(
      tags ? `Release ${tags}\n\n${notes}` : 'Refresh snapshots\n\nNo row of a dataset changed.',
    );
  } else if ((await repository.idleDays()) > KEEP_ALIVE_DAYS) {
    await repository.commitData(
      'Keep the nightly schedule alive\n\nGitHub switches it off after 60 idle days.',
    );
  }
  for (const { tag, notes } of releases) await repository.tag(tag, notes);
  await repository.push();
  console.log(tags ? `pushed ${tags}` : 'no new data: no release');
}

// A tag that Actions pushes starts no workflow by itself. Asking every night also mends a release that failed.
async function requestReleases(repository: Repository, pipelines: Located[]): Promise<void> {
  for (const { pipeline } of pipelines) {
    const tag = await repository.lastReleaseTag(pipeline.name);
    if (tag && (await releaseState(tag)) !== 'published') await $`gh workflow run release.yml --ref ${tag}`;
  }
}

/** Scrapes, rebuilds, tests and pushes. Returns what failed. */
export async function nightly({ acceptLoss }: { acceptLoss?: boolean }): Promise<string[]> {
  const root = findRoot();
  const repository = await Repository.open(root);
  const pipelines = await loadPipelines();
  const failures = await scrape(pipelines, { acceptLoss });
  const sourceFailures = failures.length;
  await attempt(failures, 'Nothing was published', () =>
    buildAndPush(root, repository, pipelines, acceptLoss),
  );
  if (failures.length === sourceFailures && repositoryUrl()) {
    await attempt(failures, 'The release workflow was not started', () =>
      requestReleases(repository, pipelines),
    );
  }
  return failures;
}
