# Folds the notes that people push to refs/notes/team/<name> into refs/notes/commits.
name: Merge notes

# Pushing a notes ref starts no workflow, so this runs on branch pushes, every hour and by hand.
on:
  push:
  schedule:
    - cron: '17 * * * *'
  workflow_dispatch:

permissions:
  contents: write

jobs:
  merge:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/git-notes-action@v1
        with:
          command: merge
          from: refs/notes/team/*
