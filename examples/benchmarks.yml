# Each cell of a matrix stores its timings. One last job checks them all, in one comment.
name: Benchmarks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: write
  pull-requests: write

jobs:
  measure:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
        with:
          # The token may push, so keep it from the code that the build runs.
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: go test -run '^$' -bench . -count 5 ./... > bench.txt
      - uses: OWNER/git-notes-action@v1
        with:
          command: track
          key: ${{ matrix.os }}
          file: bench.txt

  check:
    needs: measure
    # In a fork's pull request, the jobs above may not store anything. They show their own tables.
    if: ${{ !cancelled() && (github.event_name == 'push' || github.event.pull_request.head.repo.full_name == github.repository) }}
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/git-notes-action@v1
        with:
          command: compare
          checks: '*.ns/op rise <= noise'
          comment: true
