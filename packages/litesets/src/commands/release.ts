import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verifyArtifact } from '@litesets/emit';
import { $ } from 'zx';
import { releaseState, releaseTag, repositoryUrl } from '../github.ts';
import { type Located, loadPipelines, readVersion } from '../project.ts';

/** The package's patch number is the dataset's version, so that new data is a new package version. */
async function publishToNpm({ root, pipeline }: Located, version: number): Promise<void> {
  if (!pipeline.npmPackage) return;
  const folder = join(root, pipeline.npmPackage);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const packageVersion = `${manifest.version.split('.', 2).join('.')}.${version}`;
  const npm = $({ cwd: folder });
  const known = await npm({
    nothrow: true,
    quiet: true,
  })`npm view ${`${manifest.name}@${packageVersion}`} version`;
  if (known.ok && known.stdout.trim())
    return console.log(`${manifest.name}@${packageVersion} is on npm already`);
  // npm checks provenance against the repository field.
  const fields = [
    `version=${packageVersion}`,
    'repository.type=git',
    `repository.url=git+${repositoryUrl()}.git`,
    `repository.directory=${pipeline.npmPackage}`,
  ];
  await npm`npm pkg set ${fields}`;
  await npm`npm publish --provenance --access public`;
  console.log(`published ${manifest.name}@${packageVersion}`);
}

/** Turns a tag into a GitHub release. It stays a draft until all is done, so a repeat finishes what was begun. */
export async function releaseCommand(tag: string, options: { npm?: boolean }): Promise<void> {
  if (!repositoryUrl())
    throw new Error('Set GITHUB_SERVER_URL and GITHUB_REPOSITORY, as GitHub Actions does.');
  const located = (await loadPipelines()).find(
    (one) => releaseTag(one.pipeline.name, readVersion(one)) === tag,
  );
  if (!located)
    throw new Error(`No dataset in this checkout has the version ${tag}. Check that tag out first.`);
  const { root, artifacts, pipeline } = located;
  const { version } = verifyArtifact(artifacts, pipeline.name);
  const run = $({ cwd: root });
  if ((await run`git status --porcelain -- ${artifacts}`).stdout)
    throw new Error(`${artifacts} differs from its commit. Release committed artifacts only.`);

  const state = await releaseState(tag);
  if (state === 'absent') {
    // A checkout in Actions can reduce an annotated tag to a plain one, which would lose the notes.
    await run`git fetch --quiet --force origin ${`refs/tags/${tag}:refs/tags/${tag}`}`;
    const notes = await run`git tag --list ${'--format=%(contents:body)'} ${tag}`;
    await run({
      input: notes.stdout,
    })`gh release create ${tag} --draft --verify-tag --title ${tag} --notes-file -`;
  }
  if (state !== 'published')
    await run`gh release upload ${tag} --clobber ${readdirSync(artifacts).map((file) => join(artifacts, file))}`;
  if (options.npm) await publishToNpm(located, version);
  // "Latest" is one release for the whole repository, and goes to the dataset that a package downloads.
  if (state !== 'published')
    await run`gh release edit ${tag} --draft=false --latest=${Boolean(pipeline.npmPackage)}`;
  console.log(`${tag}: ${state === 'published' ? 'released already' : 'released'}`);
}
