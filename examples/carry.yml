# Copies notes to the commits that a squash merge, a rebase merge or a force-push has made.
name: Carry notes

on:
  push:
    branches: [main]
  pull_request:
    types: [synchronize]

permissions:
  contents: write
  pull-requests: read

jobs:
  carry:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/git-notes-action@v1
        with:
          command: carry
          ref: |
            commits
            ci/*
