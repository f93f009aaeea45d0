# A fork's pull request gets a read-only token. Its "Test" workflow uploads results.json as the
# artifact "results"; this workflow may write, runs none of the fork's code, and stores the file.
name: Record results

on:
  workflow_run:
    workflows: [Test]
    types: [completed]

permissions:
  actions: read
  contents: write

jobs:
  record:
    if: github.event.workflow_run.event == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v7
        with:
          # Unlike a name, a pattern is no error if the run ended before its upload.
          pattern: results
          merge-multiple: true
          path: ${{ runner.temp }}/results
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - id: results
        run: if [ -f "$RUNNER_TEMP/results/results.json" ]; then echo found=true >> "$GITHUB_OUTPUT"; fi
      - if: steps.results.outputs.found == 'true'
        uses: OWNER/git-notes-action@v1
        with:
          # A stranger wrote this file, so it gets a ref that nothing else trusts.
          ref: untrusted/results
          strategy: json
          file: ${{ runner.temp }}/results/results.json
