# A fork's run may compare and check, but neither store nor comment. So coverage.yml uploads its
# lcov.info; this workflow may comment, and runs none of the fork's code.
name: Coverage of forks

on:
  workflow_run:
    workflows: [Coverage]
    types: [completed]

permissions:
  actions: read
  contents: read
  pull-requests: write

jobs:
  record:
    if: github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v7
        with:
          # Unlike a name, a pattern is no error if the run ended before its upload.
          pattern: coverage
          merge-multiple: true
          path: ${{ runner.temp }}/coverage
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - id: report
        run: if [ -f "$RUNNER_TEMP/coverage/lcov.info" ]; then echo found=true >> "$GITHUB_OUTPUT"; fi
      # The numbers are the fork's word. "compare" comments, and leaves no trace of them in the notes.
      - if: steps.report.outputs.found == 'true'
        uses: OWNER/git-notes-action@v1
        with:
          command: compare
          file: ${{ runner.temp }}/coverage/lcov.info
          checks: coverage.lines drop <= 0.5
          on-failed-check: warn
          comment: true
