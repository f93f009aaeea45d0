# Stores each commit's coverage, and compares a pull request with the nearest commit that has some.
name: Coverage

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: write

jobs:
  coverage:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: |
          npm ci
          npx jest --coverage --coverageReporters=json-summary
          jq '{lines: .total.lines.pct}' coverage/coverage-summary.json > coverage.json
      - uses: OWNER/git-notes-action@v1
        with:
          ref: ci/coverage
          strategy: json
          file: coverage.json
      - id: baseline
        if: github.event_name == 'pull_request'
        uses: OWNER/git-notes-action@v1
        with:
          command: show
          ref: ci/coverage
          object: ${{ github.event.pull_request.base.sha }}
          walk: 100
          output-file: baseline.json
      - if: steps.baseline.outputs.found == 'true'
        run: jq -e --slurpfile baseline baseline.json '.lines >= $baseline[0].lines' coverage.json
