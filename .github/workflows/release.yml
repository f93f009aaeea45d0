name: Release

on:
  push:
    tags: ['v1.[0-9]+.[0-9]+']

permissions:
  contents: read

concurrency: release

jobs:
  check:
    runs-on: ubuntu-24.04
    # The same machine as the checks in ci.yml, which gives the reasons.
    container:
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: mamba-org/setup-micromamba@v3
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: The tag is on main, and names the package's version
        run: |
          git merge-base --is-ancestor HEAD origin/main
          test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      # It fails if dist/ is not what the source bundles to.
      - run: bash .ci/run

  # Apart from the checks, so that no installed package sees a token that may write.
  publish:
    needs: check
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          # GitHub may refuse the job's own token a tag that moves across a change of a workflow.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - name: Move v1, and never backwards
        run: |
          if git rev-parse -q --verify refs/tags/v1; then git merge-base --is-ancestor v1 HEAD; fi
          git push --force origin HEAD:refs/tags/v1
      - uses: ./
        with:
          ref: releases
          strategy: combine
          message: Released as ${{ github.ref_name }}
