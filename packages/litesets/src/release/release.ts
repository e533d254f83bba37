import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { verifyArtifact } from '@litesets/emit';
import { copyCommittedArtifacts } from '../committed.ts';
import { MAX_NOTES, parseTag, repositoryUrl } from '../github.ts';
import { findDatasets, loadPipeline, readVersion } from '../project.ts';
import { $ } from '../shell.ts';
import { inTemporaryFolder } from '../temporary.ts';
import { releaseState } from './gh.ts';
import { publishToNpm } from './npm.ts';

/**
 * Turns a tag into a GitHub release. The files come from the tag and the code from the checkout, so a mended
 * branch can release an earlier tag. The release is published last, so a repeat finishes what was begun.
 */
export async function release(tag: string, options: { npm?: boolean }): Promise<void> {
  if (!repositoryUrl())
    throw new Error('Set GITHUB_SERVER_URL and GITHUB_REPOSITORY, as GitHub Actions does.');
  const tagged = parseTag(tag);
  const [places] = tagged ? findDatasets(tagged.name) : [];
  if (!tagged || !places) throw new Error(`"${tag}" is not a dataset's tag, which has the form NAME-v2.`);
  const located = await loadPipeline(places);
  const run = $({ cwd: located.root, quiet: true });
  // A checkout in Actions may lack the tag, or reduce it to a plain one, which would lose the notes.
  const fetched =
    await run`git fetch --quiet --force origin ${`refs/tags/${tag}:refs/tags/${tag}`}`.nothrow();
  if (!fetched.ok)
    throw new Error(`The tag ${tag} cannot be fetched. Push it first.\n${fetched.stderr.trim()}`);

  await inTemporaryFolder(async (folder) => {
    copyCommittedArtifacts(located, `refs/tags/${tag}`, folder);
    const files = readdirSync(folder).map((file) => join(folder, file));
    const info = files.length > 0 ? verifyArtifact(folder, located.name) : undefined;
    if (info?.version !== tagged.version)
      throw new Error(`The tag ${tag} does not hold version ${tagged.version} in artifacts/${located.name}.`);
    const isNewest = readVersion(located) <= info.version;

    const state = await releaseState(tag);
    if (options.npm && isNewest) await publishToNpm(located, info, folder);
    else if (options.npm) console.log(`${tag} is not the newest version, so npm does not get it`);
    if (state === 'published') return;

    // "Latest" is one release for the whole repository, and goes to the dataset that a package downloads.
    const latest = isNewest && (Boolean(located.pipeline.npmPackage) || findDatasets('').length === 1);
    if (state === 'absent') {
      const notes = await run`git tag --list ${'--format=%(contents:body)'} ${tag}`;
      // In one call, because GitHub may not yet find a new draft by its tag. gh publishes once the files are up.
      await run({
        input: notes.stdout.slice(0, MAX_NOTES),
      })`gh release create ${tag} ${files} --verify-tag --title ${tag} --notes-file - --latest=${latest}`;
    } else await run`gh release upload ${tag} --clobber ${files}`;
    if ((await releaseState(tag)) === 'draft')
      await run`gh release edit ${tag} --draft=false --latest=${latest}`;
  });
  console.log(`${tag} is published`);
}
