# Somebody other than the author comments "/sign QA: passed", and the head gets a green status.
# A push closes the gate again. Make "notes-gate/sign-offs (QA)" a required status check.
name: Sign-off

on:
  issue_comment:
    types: [created]
  pull_request:
    types: [opened, reopened, synchronize]

permissions:
  contents: write
  pull-requests: write
  statuses: write

jobs:
  gate:
    if: github.event.pull_request || (github.event.issue.pull_request && contains(github.event.comment.body, '/sign'))
    runs-on: ubuntu-latest
    steps:
      - if: github.event_name == 'issue_comment'
        uses: OWNER/git-notes-action@v1
        with:
          command: bot
          trigger: /sign
          # Keep sign-offs apart from other notes, in refs/notes/sign-offs.
          ref: sign-offs
      - uses: OWNER/git-notes-action@v1
        with:
          command: show
          ref: sign-offs
          where: Noted-by != @${{ github.event.pull_request.user.login || github.event.issue.user.login }}
          checks: QA == passed
          status: true
          # The status tells the result, so the job need not turn red while it waits.
          on-failed-check: warn
