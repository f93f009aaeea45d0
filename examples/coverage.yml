# Stores each commit's coverage, and fails where it is too low or has fallen.
name: Coverage

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: write
  pull-requests: write

jobs:
  coverage:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          # The token may push, so keep it from the code that the build runs.
          persist-credentials: false
      # Without the pattern, jest leaves out the files that no test loads.
      - run: npm ci && npx jest --coverage --collectCoverageFrom='src/**/*.js'
      # This step serves fork-metrics.yml. Drop it if you take no pull requests from forks.
      - if: github.event_name == 'pull_request' && github.event.pull_request.head.repo.full_name != github.repository
        uses: actions/upload-artifact@v6
        with:
          name: coverage
          path: coverage/lcov.info
      - uses: OWNER/git-notes-action@v1
        with:
          command: track
          file: coverage/lcov.info
          checks: |
            coverage.lines >= 80
            coverage.lines drop <= 0.5
          comment: true
