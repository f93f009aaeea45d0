# Every cell of a matrix writes its own key of one JSON note.
name: Test

on: [push, pull_request]

permissions:
  contents: write

jobs:
  test:
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
        with:
          # The token may push, so keep it from the code that the build runs.
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm test
      - if: ${{ !cancelled() }}
        uses: OWNER/git-notes-action@v1
        with:
          ref: ci/tests
          strategy: json
          key: ${{ matrix.os }}-node${{ matrix.node }}
          data: 'status: ${{ job.status }}'
          build-info: true
