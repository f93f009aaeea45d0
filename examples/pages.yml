# Publishes the history of main on GitHub Pages, once the runs that track something there have ended.
name: History page

on:
  workflow_run:
    workflows: [Coverage, Bundle size, Benchmarks]
    types: [completed]
    branches: [main]

permissions: {}

jobs:
  # Pages serves only the first deployment of a commit, so the last run to end has to make it.
  others:
    # A fork can have a branch named main too.
    if: github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    permissions:
      actions: read
    outputs:
      running: ${{ steps.count.outputs.running }}
    steps:
      - id: count
        env:
          # The same names as above.
          TRACKING: '["Coverage", "Bundle size", "Benchmarks"]'
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh run list --commit "$GITHUB_SHA" --event push --limit 100 --json workflowName,status > runs.json
          running=$(jq --argjson names "$TRACKING" 'map(select(.status != "completed" and IN(.workflowName; $names[]))) | length' runs.json)
          echo "running=$running" >> "$GITHUB_OUTPUT"

  publish:
    needs: others
    if: needs.others.outputs.running == '0'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    concurrency: pages
    environment: github-pages
    steps:
      - uses: OWNER/git-notes-action@v1
        with:
          command: report
          object: main
          # Whoever can see the page can read all notes of these refs.
          ref: |
            metrics
            deployments
          output-file: site/index.html
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - uses: actions/deploy-pages@v5
