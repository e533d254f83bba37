name: Nightly

on:
  schedule:
    - cron: "23 3 * * *"
  workflow_dispatch:
    inputs:
      accept-loss:
        description: Accept a loss of rows that the guards refused
        type: boolean

permissions: {}

concurrency: nightly

jobs:
  rebuild:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write # to push the commit and its tags
      actions: write # to start the release workflow
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false # a job that publishes must not trust a cache
      - run: npm ci --ignore-scripts
      - run: npx litesets nightly ${{ inputs.accept-loss && '--accept-loss' || '' }}
        env:
          GH_TOKEN: ${{ github.token }}
