name: Test and release

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The release tests clone this checkout.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
        env:
          RECOURSE_CHROMIUM: /usr/bin/google-chrome
          RECOURSE_DATA: '' # The public data is not in the repository.

  # While there are changesets, this keeps a pull request open that turns them into versions and
  # changelogs. Once that is merged, it publishes the versions that npm does not have yet.
  release:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency: release
    permissions:
      contents: write
      pull-requests: write
      id-token: write # npm trusts this job by the token that GitHub signs for it.
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24 # pnpm publishes through npm, and trusted publishing needs npm 11.5.1.
          registry-url: https://registry.npmjs.org
      - run: npm run setup
      - id: changesets
        uses: changesets/action@v1
        with:
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      - if: steps.changesets.outputs.hasChangesets == 'false'
        run: |
          # npm takes a package only if its manifest names the repository that it comes from.
          pnpm --recursive --filter './packages/*' exec npm pkg set repository.type=git \
            "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          pnpm --recursive publish --no-git-checks
          pnpm changeset tag
          git push --tags
