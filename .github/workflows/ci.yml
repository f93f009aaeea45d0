name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    # The servers in the long tests are tested with Debian 12's packages.
    container:
      image: node:20-bookworm
      # Tests wait for killed processes to be gone, which needs a process that reaps them.
      options: --init
    outputs:
      counts: ${{ steps.count.outputs.counts }}
    steps:
      - uses: actions/checkout@v6
        with:
          # Some tests run the first release beside this one.
          fetch-depth: 0
      - uses: mamba-org/setup-micromamba@v3
      # In a container, the checkout belongs to another user.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run "$RUNNER_TEMP"
      - id: count
        shell: bash
        run: |
          counts=$(jq -cs '{tests: {total: map(.numTotalTests) | add, skipped: map(.numPendingTests) | add}}' "$RUNNER_TEMP"/{quick,long}.json)
          echo "counts=$counts" >>"$GITHUB_OUTPUT"

  # Apart from the checks, so that no installed package sees a token that may write.
  metrics:
    needs: checks
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        with:
          command: track
          data: ${{ needs.checks.outputs.counts }}
          size: |
            action: dist/index.js
            gnotes: dist/gnotes/index.js
            all: dist/**/*.js
          checks: |
            size.action.bytes rise <= 5%
            tests.skipped rise <= 0
          comment: true

  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - run: npm test

  # Three platforms race to annotate this very commit, and each reads its own line back.
  try-the-action:
    if: github.event_name == 'push'
    permissions:
      contents: write
    strategy:
      matrix:
        os: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    env:
      LINE: Run ${{ github.run_id }}.${{ github.run_attempt }} on ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        with:
          ref: self-test
          message: ${{ env.LINE }}
      # Away from the workspace's top, so that this run has no checkout.
      - run: mkdir action && mv action.yml dist action && rm -rf .git
        shell: bash
      - uses: ./action
        with:
          ref: self-test
          message: ${{ env.LINE }}, without a checkout
      - uses: ./action
        with:
          command: show
          ref: self-test
          output-file: note.txt
      - run: test "$(grep -cF "$LINE" note.txt)" = 2
        shell: bash
