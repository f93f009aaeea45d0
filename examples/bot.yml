name: Notes bot
on:
  issue_comment:
    types: [created]
permissions:
  contents: write
  pull-requests: write
jobs:
  note:
    if: github.event.issue.pull_request && contains(github.event.comment.body, '/note')
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/git-notes-action@v1
        with:
          command: bot
