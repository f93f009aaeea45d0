name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: bash .ci/run

  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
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
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    env:
      LINE: Run ${{ github.run_id }}.${{ github.run_attempt }} on ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        with:
          ref: self-test
          message: ${{ env.LINE }}
      - uses: ./
        with:
          command: show
          ref: self-test
          output-file: note.txt
      - run: test "$(grep -cxF "$LINE" note.txt)" = 1
        shell: bash
