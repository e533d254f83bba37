import { readFileSync } from 'node:fs';
import { $ } from '../shell.ts';

export async function releaseState(tag: string): Promise<'absent' | 'draft' | 'published'> {
  const { ok, stdout, stderr } = await $({
    nothrow: true,
    quiet: true,
  })`gh release view ${tag} --json isDraft`;
  if (ok) return JSON.parse(stdout).isDraft ? 'draft' : 'published';
  if (stderr.includes('release not found')) return 'absent';
  throw new Error(`gh could not look up the release ${tag}: ${stderr.trim()}`);
}

export async function isPublicRepository(): Promise<boolean> {
  const event = process.env.GITHUB_EVENT_PATH;
  const isPrivate = event ? JSON.parse(readFileSync(event, 'utf8')).repository?.private : undefined;
  if (isPrivate !== undefined) return !isPrivate;
  const { stdout } = await $({ nothrow: true, quiet: true })`gh repo view --json visibility`;
  return /\bpublic\b/i.test(stdout);
}
