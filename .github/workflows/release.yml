name: Release

# Publishes the artifacts that a dataset's tag holds. The nightly run starts it, because a tag that Actions
# pushes starts nothing. Started on a branch with a tag as input, it runs that branch's code.
on:
  workflow_dispatch:
    inputs:
      tag:
        description: The tag to publish, when this does not run on the tag itself
        type: string
  push:
    tags: ["*-v[0-9]*"]

permissions: {}

concurrency: release-${{ inputs.tag || github.ref_name }}

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write # to create the release
      id-token: write # to sign provenance, and for npm's trusted publishing
      attestations: write
    env:
      TAG: ${{ inputs.tag || github.ref_name }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false # a job that publishes must not trust a cache
      - run: npm ci --ignore-scripts
      - name: Build the npm package
        if: vars.PUBLISH_TO_NPM == 'true'
        run: LITESETS_PIPELINE="${TAG%-v*}" npm run build
      - name: Unpack the tag's artifacts
        run: git archive "refs/tags/$TAG" "artifacts/${TAG%-v*}" | tar -x -C "$RUNNER_TEMP"
      # GitHub attests only for a public repository, unless its owner has Enterprise Cloud.
      - if: ${{ !github.event.repository.private }}
        uses: actions/attest-build-provenance@v3
        with:
          subject-path: ${{ runner.temp }}/artifacts/*/*
      - run: npx litesets release "$TAG" ${{ vars.PUBLISH_TO_NPM == 'true' && '--npm' || '' }}
        env:
          GH_TOKEN: ${{ github.token }}
