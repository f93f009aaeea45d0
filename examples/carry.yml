# Copies what people wrote to the commits that a squash merge, a rebase merge or a force-push has made.
name: Carry notes

on:
  push:
    branches: [main]
  pull_request:
    types: [synchronize]
  # A merge made with GITHUB_TOKEN starts no workflow. Start this one by hand to catch up.
  workflow_dispatch:
    inputs:
      range:
        description: The commits to catch up on. If main has 20 or fewer, give only "main"
        default: main~20..main
        required: true

permissions:
  contents: write
  pull-requests: read

jobs:
  carry:
    runs-on: ubuntu-latest
    steps:
      # First take in the notes that people push by hand to refs/notes/team/<name>. Drop this step if nobody does.
      - uses: OWNER/git-notes-action@v1
        with:
          command: merge
          from: refs/notes/team/*
      - uses: OWNER/git-notes-action@v1
        with:
          command: carry
          range: ${{ inputs.range }}
          # Carry only refs/notes/commits. A test result or a sign-off would land on code that nobody has checked.
          ref: commits
