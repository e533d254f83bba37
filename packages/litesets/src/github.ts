import { appendFileSync } from 'node:fs';

/** A release's notes may hold 125,000 characters, and a job's summary 1 MiB. */
export const MAX_NOTES = 100_000;

/** The repository's web address, which only the environment knows. */
export function repositoryUrl(): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  return server && repository ? `${server}/${repository}` : undefined;
}

export const releaseTag = (name: string, version: number): string => `${name}-v${version}`;

export function parseTag(tag: string): { name: string; version: number } | undefined {
  const [, name, version] = /^(.+)-v([1-9]\d*)$/.exec(tag) ?? [];
  return name ? { name, version: Number(version) } : undefined;
}

/** Adds to the job's summary page. The text is indented as code, so that scraped words stay text. */
export function summarise(heading: string, text: string): void {
  const page = process.env.GITHUB_STEP_SUMMARY;
  const lines = text.slice(0, MAX_NOTES).split(/\r\n|\r|\n/);
  if (page) appendFileSync(page, `## ${heading}\n\n${lines.map((line) => `    ${line}\n`).join('')}\n`);
}

/** For the later steps of the job. */
export function setOutput(name: string, value: string): void {
  if (process.env.GITHUB_OUTPUT) appendFileSync(process.env.GITHUB_OUTPUT, `${name}=${value}\n`);
}
