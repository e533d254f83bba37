name: Release

# Runs on a dataset's tag. The nightly run starts it, because a tag that Actions pushes starts nothing.
on:
  workflow_dispatch:
  push:
    tags: ["*-v[0-9]*"]

permissions: {}

concurrency: release-${{ github.ref }}

jobs:
  release:
    if: github.ref_type == 'tag'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write # to create the release
      id-token: write # to sign provenance, and for npm's trusted publishing
      attestations: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci && npm run build
      - uses: actions/attest-build-provenance@v3
        with:
          subject-path: artifacts/*/*
      - run: npx litesets release "$GITHUB_REF_NAME" ${{ vars.PUBLISH_TO_NPM == 'true' && '--npm' || '' }}
        env:
          GH_TOKEN: ${{ github.token }}
