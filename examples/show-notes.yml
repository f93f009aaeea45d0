# Shows the notes of a pull request's commits in the job summary.
name: Show notes

on: pull_request

permissions:
  contents: read

jobs:
  log:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/git-notes-action@v1
        with:
          command: log
          ref: '*'
