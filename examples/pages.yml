# Publishes the history of main on GitHub Pages, after each run that tracked something there.
name: History page

on:
  workflow_run:
    workflows: [Coverage, Bundle size, Benchmarks]
    types: [completed]
    branches: [main]

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    # A fork can have a branch named main too.
    if: github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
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
