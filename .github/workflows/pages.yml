name: Pages

on:
  push:
    branches: [main]
  workflow_run:
    workflows: [Nightly]
    types: [completed]
  workflow_dispatch:

permissions: {}

concurrency: pages

jobs:
  deploy:
    if: vars.PUBLISH_PAGES == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    environment: github-pages
    permissions:
      contents: read
      pages: write
      id-token: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false # a job that publishes must not trust a cache
      - run: npm ci --ignore-scripts && npm run build
      - uses: actions/upload-pages-artifact@v5
        with:
          path: packages/site/dist
      - uses: actions/deploy-pages@v5
