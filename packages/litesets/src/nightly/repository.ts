import { parseTag } from '../github.ts';
import { $, type Shell } from '../shell.ts';

/** All that a nightly run may change, and what installing litesets leaves where nothing ignores it. */
const EXPECTED_CHANGES = /^(?:raw\/|artifacts\/|pipelines\/[^/]+\/VERSION$|node_modules(?:\/|$))/;
const DAY_MS = 86_400_000;

/** The git steps of a nightly run. Each can be repeated without harm. */
export class Repository {
  readonly #run: Shell;
  /** The project's folder within the repository. */
  readonly #prefix: string;

  private constructor(run: Shell, prefix: string) {
    this.#run = run;
    this.#prefix = prefix;
  }

  /** Checks that the branch has somewhere to push and nobody's work in progress, and brings it up to date. */
  static async open(root: string): Promise<Repository> {
    const ask = $({ cwd: root, quiet: true, nothrow: true });
    if (!(await ask`git rev-parse ${'@{upstream}'}`).ok) {
      throw new Error(
        'The nightly run needs a git branch with an upstream. Commit the project, add a remote, and run `git push --set-upstream origin HEAD`.',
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
      (await ask`git rev-parse --show-prefix`).stdout.trim(),
    );
    const foreign = (await repository.changedPaths([root])).filter((path) => !EXPECTED_CHANGES.test(path));
    if (foreign.length > 0)
      throw new Error(
        `There are uncommitted changes in ${foreign.slice(0, 5).join(', ')}. Commit, stash or ignore them first.`,
      );
    await repository.#git(['pull', '--ff-only', '--tags']);
    return repository;
  }

  async #git(options: string[], input?: string): Promise<string> {
    const { ok, stdout, stderr } = await this.#run({ input, nothrow: true })`git ${options}`;
    if (!ok)
      throw new Error(`\`git ${options.slice(0, 4).join(' ')}\` failed.\n${(stderr || stdout).trim()}`);
    return stdout;
  }

  /** The changed files at or under `paths`, from the project's folder. */
  async changedPaths(paths: string[]): Promise<string[]> {
    const status = await this.#git(['status', '--porcelain', '-z', '--no-renames', '-uall', '--', ...paths]);
    return status
      .split('\0')
      .filter(Boolean)
      .map((line) => line.slice(3 + this.#prefix.length));
  }

  /** Newest first. */
  async releaseTags(name: string): Promise<string[]> {
    const tags = await this.#git(['tag', '--merged', 'HEAD', '--sort=-version:refname']);
    return tags.split('\n').filter((tag) => parseTag(tag)?.name === name);
  }

  async pushedTags(): Promise<string[]> {
    return (await this.#git(['ls-remote', '--tags', '--refs'])).match(/(?<=\trefs\/tags\/).+/g) ?? [];
  }

  async branch(): Promise<string> {
    return (await this.#git(['rev-parse', '--abbrev-ref', '@{upstream}'])).trim().replace(/^[^/]+\//, '');
  }

  async idleDays(): Promise<number> {
    return (Date.now() - Number(await this.#git(['log', '-1', '--format=%ct'])) * 1000) / DAY_MS;
  }

  /** Commits `paths` and nothing else, whatever is staged. */
  async commit(message: string, paths: string[] = []): Promise<void> {
    await this.#git(['reset', '--quiet']);
    if (paths.length > 0) await this.#git(['add', '--all', '--', ...paths]);
    await this.#git(['commit', '--allow-empty', '--cleanup=whitespace', '--file', '-'], message);
  }

  async tag(tag: string, notes: string): Promise<void> {
    await this.#git(['tag', '--annotate', tag, '--cleanup=whitespace', '--file', '-'], `${tag}\n\n${notes}`);
  }

  /** The commits and their tags arrive together or not at all. */
  async push(): Promise<void> {
    await this.#git(['-c', 'push.default=upstream', 'push', '--atomic', '--follow-tags']);
  }
}
