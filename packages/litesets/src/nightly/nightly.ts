import { attempt } from '../attempt.ts';
import { repositoryUrl, setOutput, summarise } from '../github.ts';
import { findDatasets, findRoot, loadPipeline } from '../project.ts';
import { releaseState } from '../release/gh.ts';
import { release } from '../release/release.ts';
import { $ } from '../shell.ts';
import { Repository } from './repository.ts';
import { type Night, updateDataset } from './update.ts';

/** GitHub switches a schedule off after 60 days without a commit. */
const KEEP_ALIVE_DAYS = 45;
/** Of each dataset, newest first. Each costs a request to GitHub. */
const WATCHED_TAGS = 10;

export interface NightlyOptions {
  acceptLoss?: boolean;
  /** Publishes in this run, and not through the Release workflow. */
  release?: boolean;
  npm?: boolean;
}

// A tag that Actions pushes starts no workflow by itself.
async function requestRelease(repository: Repository, tag: string, isNew: boolean): Promise<void> {
  const gh = $({ quiet: true });
  if (isNew) await gh`gh workflow run release.yml --ref ${tag}`;
  else {
    // On the branch, because the tag's own code may be what failed.
    await gh`gh workflow run release.yml --ref ${await repository.branch()} --raw-field ${`tag=${tag}`}`;
    throw new Error(
      'An earlier run pushed this tag, and it is still unpublished. The Release workflow was started again from this branch; if that fails too, mend what its log names.',
    );
  }
}

async function publishTags(
  { repository, failures }: Night,
  earlierTags: string[],
  options: NightlyOptions,
): Promise<void> {
  const released: string[] = [];
  for (const { name, artifacts } of findDatasets()) {
    const tags = (await repository.releaseTags(name)).slice(0, WATCHED_TAGS);
    for (const tag of tags.toReversed()) {
      const isNew = !earlierTags.includes(tag);
      if (isNew) console.log(`pushed ${tag}`);
      if (!repositoryUrl()) continue;
      await attempt(failures, `${tag} is not published`, async () => {
        if ((await releaseState(tag)) === 'published') return;
        if (!options.release) return requestRelease(repository, tag, isNew);
        await release(tag, options);
        if (tag === tags[0]) released.push(`${artifacts}/*`);
      });
    }
  }
  if (released.length > 0) setOutput('released', released.join(','));
  if (options.release && !repositoryUrl()) console.log('This is not GitHub Actions, so no release is made.');
}

async function run(options: NightlyOptions, failures: string[]): Promise<void> {
  if (options.npm && !options.release) throw new Error('--npm works only with --release. Give both.');
  const repository = await Repository.open(findRoot());
  const night: Night = { ...options, repository, failures };
  const earlierTags = await repository.pushedTags();
  for (const places of findDatasets()) {
    await attempt(failures, `Nothing was published for ${places.name}`, async () =>
      updateDataset(night, await loadPipeline(places)),
    );
  }

  if ((await repository.idleDays()) > KEEP_ALIVE_DAYS)
    await repository.commit('Keep the nightly schedule alive\n\nGitHub switches it off after 60 idle days.');
  await repository.push();
  await publishTags(night, earlierTags, options);
}

/** Updates one dataset after another, and pushes those that passed. Returns what failed. */
export async function nightly(options: NightlyOptions): Promise<string[]> {
  const failures: string[] = [];
  await attempt(failures, 'Nothing was published', () => run(options, failures));
  for (const failure of failures) summarise('Failed', failure);
  return failures;
}
