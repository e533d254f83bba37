import type { Installation } from './installation.ts';

const expression = (text: string): string => `\${{ ${text} }}`;

/** Its folders are given from the top of the repository. */
interface Job extends Installation {
  project: string;
  /** How many other projects of the repository have a nightly run. */
  earlier: number;
}

/** The project that a nightly workflow is for: the last folder that it names, or else the repository's top. */
export function runsIn(workflowText: string): string {
  const named = [...workflowText.matchAll(/working-directory: *["']?(?:\.\/)?(.*?)\/?["']? *\r?$/gm)].at(
    -1,
  )?.[1];
  return named === '.' ? '' : (named ?? '');
}

const inFolder = (folder: string): string =>
  folder ? `\n        working-directory: ${JSON.stringify(folder)}` : '';

function installSteps({ manager, version, commands, folder }: Job): string {
  const tool = manager.npmPackage
    ? `      - run: npm install --global ${manager.npmPackage}@${version}\n`
    : '';
  const script = commands.length > 1 ? ['|', ...commands].join('\n          ') : commands[0];
  return `${tool}      - run: ${script}${inFolder(folder)}`;
}

/**
 * One job that also releases, so that it depends on no other workflow of the project. The projects of one
 * repository push to one branch, so they start an hour apart and take turns.
 */
export const workflow = (
  job: Job,
): string => `name: ${job.project ? JSON.stringify(`Nightly (${job.project})`) : 'Nightly'}

on:
  schedule:
    - cron: "23 ${(3 + job.earlier) % 24} * * *"
  workflow_dispatch:
    inputs:
      accept-loss:
        description: Accept a change that the guards refused
        type: boolean

permissions: {}

concurrency: nightly

jobs:
  nightly:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write # to push commits and tags, and to create releases
      id-token: write # to sign provenance, and for npm's trusted publishing
      attestations: write
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false # a job that publishes must not trust a cache
${installSteps(job)}
      # Set the repository variable PUBLISH_TO_NPM to true to publish each version on npm as well.
      - id: nightly
        run: >-
          ${job.manager.litesets} nightly --release
          ${expression("vars.PUBLISH_TO_NPM == 'true' && '--npm' || ''")}
          ${expression("inputs.accept-loss && '--accept-loss' || ''")}${inFolder(job.project)}
        env:
          GH_TOKEN: ${expression('github.token')}
      # GitHub attests only for a public repository.
      - if: ${expression('!cancelled() && steps.nightly.outputs.released && !github.event.repository.private')}
        uses: actions/attest-build-provenance@v3
        with:
          subject-path: ${expression('steps.nightly.outputs.released')}
`;
