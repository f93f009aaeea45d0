# Fails a pull request that grows the bundle, until it gets the label "size-accepted".
name: Bundle size

on:
  push:
    branches: [main]
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]

permissions:
  contents: write
  pull-requests: write

jobs:
  size:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          # The token may push, so keep it from the code that the build runs.
          persist-credentials: false
      - run: npm ci && npm run build
      - uses: OWNER/git-notes-action@v1
        with:
          command: track
          # Its own key gives it its own comment, beside other steps that track.
          key: web
          size: |
            app: dist/**/*.js
            styles: dist/**/*.css
          checks: |
            size.*.gzip rise <= 2%
            size.app.gzip <= 200 kB
          # On main, the change has been accepted already.
          on-failed-check: ${{ (github.event_name == 'push' || contains(github.event.pull_request.labels.*.name, 'size-accepted')) && 'warn' || 'fail' }}
          comment: true
