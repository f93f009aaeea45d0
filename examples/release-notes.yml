# Publishes a release for each version tag, with what people wrote in `/note` comments since the last one.
# It needs bot.yml, and carry.yml if you squash or rebase.
name: Release notes

on:
  push:
    tags: ['v*']

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/git-notes-action@v1
        with:
          command: log
          range: v*..${{ github.ref_name }}
          output-file: release-notes.md
      - name: Publish the release
        run: gh release create "$GITHUB_REF_NAME" --verify-tag --notes-file release-notes.md
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
