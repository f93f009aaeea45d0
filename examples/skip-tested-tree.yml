# Skips the tests where exactly these files have passed before, as after most merges.
name: Test

on: [push, pull_request, merge_group]

permissions:
  contents: write

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          # The token may push, so keep it from the code that the build runs.
          persist-credentials: false
      # HEAD is what is checked out: for a pull request, its test merge and not its head.
      - id: before
        uses: OWNER/git-notes-action@v1
        with:
          command: show
          ref: tested
          object: HEAD^{tree}
          where: linux == passed
      - if: steps.before.outputs.found != 'true'
        run: npm ci && npm test
      - if: steps.before.outputs.found != 'true'
        uses: OWNER/git-notes-action@v1
        with:
          ref: tested
          object: ${{ steps.before.outputs.object }}
          strategy: json
          data: 'linux: passed'
