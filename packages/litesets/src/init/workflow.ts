const expression = (text: string): string => `\${{ ${text} }}`;

/** One job that also releases, so that it depends on no other workflow of the project. */
export const workflow = (install: string): string => `name: Nightly

on:
  schedule:
    - cron: "23 3 * * *"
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
      - run: ${install}
      # Set the repository variable PUBLISH_TO_NPM to true to publish each version on npm as well.
      - id: nightly
        run: >-
          npx litesets nightly --release
          ${expression("vars.PUBLISH_TO_NPM == 'true' && '--npm' || ''")}
          ${expression("inputs.accept-loss && '--accept-loss' || ''")}
        env:
          GH_TOKEN: ${expression('github.token')}
      # GitHub attests only for a public repository.
      - if: ${expression('!cancelled() && steps.nightly.outputs.released && !github.event.repository.private')}
        uses: actions/attest-build-provenance@v3
        with:
          subject-path: ${expression('steps.nightly.outputs.released')}
`;
