import { $ } from 'zx';

/** The repository's web address, which only the environment knows. */
export function repositoryUrl(): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  return server && repository ? `${server}/${repository}` : undefined;
}

export const releaseTag = (name: string, version: number): string => `${name}-v${version}`;

export async function releaseState(tag: string): Promise<'absent' | 'draft' | 'published'> {
  const { ok, stdout, stderr } = await $({
    nothrow: true,
    quiet: true,
  })`gh release view ${tag} --json isDraft`;
  if (ok) return JSON.parse(stdout).isDraft ? 'draft' : 'published';
  if (stderr.includes('release not found')) return 'absent';
  throw new Error(`gh could not look up the release ${tag}: ${stderr.trim()}`);
}
