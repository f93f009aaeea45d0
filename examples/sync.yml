# Lets a tool that knows only "git notes" read and write them, and publishes its work safely.
name: Release

on: workflow_dispatch

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: OWNER/git-notes-action@v1
        with:
          command: fetch
          ref: '*'
      - run: git -c user.name=Release -c user.email=release@example.com notes append -m Released
      - uses: OWNER/git-notes-action@v1
        with:
          command: sync
          ref: '*'
