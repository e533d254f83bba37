import { $, type Shell } from 'zx';

/** All that a nightly run may change. */
const DATA_PATHS = /^(?:raw\/|artifacts\/|pipelines\/[^/]+\/VERSION$)/;
const DAY_MS = 86_400_000;

/** The git steps of a nightly run. Each can be repeated without harm. */
export class Repository {
  readonly #run: Shell;

  private constructor(run: Shell) {
    this.#run = run;
  }

  /** Checks that the branch has somewhere to push and nobody's work in progress, and brings it up to date. */
  static async open(root: string): Promise<Repository> {
    const ask = $({ cwd: root, quiet: true, nothrow: true });
    if (!(await ask`git rev-parse ${'@{upstream}'}`).ok) {
      throw new Error(
        'The nightly run needs a branch with an upstream. Run `git push --set-upstream origin main` first.',
      );
    }
    const anonymous = {
      GIT_AUTHOR_NAME: 'litesets nightly',
      GIT_COMMITTER_NAME: 'litesets nightly',
      EMAIL: 'nightly@litesets.invalid',
    };
    const hasIdentity = (await ask`git config user.email`).ok;
    const repository = new Repository(
      $({ cwd: root, quiet: true, env: { ...(hasIdentity ? {} : anonymous), ...process.env } }),
    );
    const foreign = (await repository.changedPaths()).filter((path) => !DATA_PATHS.test(path));
    if (foreign.length > 0)
      throw new Error(
        `There are uncommitted changes in ${foreign.slice(0, 5).join(', ')}. Commit or stash them first.`,
      );
    await repository.#run`git pull --ff-only --tags`;
    return repository;
  }

  async changedPaths(): Promise<string[]> {
    const { stdout } = await this.#run`git status --porcelain -z --no-renames --untracked-files=all`;
    return stdout
      .split('\0')
      .filter(Boolean)
      .map((line) => line.slice(3));
  }

  async lastReleaseTag(name: string): Promise<string | undefined> {
    return (
      await this.#run`git tag --merged HEAD --sort=-version:refname --list ${`${name}-v[0-9]*`}`
    ).lines()[0];
  }

  async idleDays(): Promise<number> {
    return (Date.now() - Number((await this.#run`git log -1 --format=%ct`).stdout) * 1000) / DAY_MS;
  }

  async commitData(message: string): Promise<void> {
    const paths = (await this.changedPaths()).filter((path) => DATA_PATHS.test(path));
    if (paths.length > 0) await this.#run`git add --all -- ${paths}`;
    await this.#run({ input: message })`git commit --allow-empty --cleanup=whitespace --file -`;
  }

  async tag(tag: string, notes: string): Promise<void> {
    await this.#run({ input: `${tag}\n\n${notes}` })`git tag --annotate --cleanup=whitespace --file - ${tag}`;
  }

  /** The commit and its tags arrive together or not at all. */
  async push(): Promise<void> {
    await this.#run`git -c push.default=upstream push --atomic --follow-tags`;
  }
}
