# Takes one commit's note out of every version of some notes refs. It rewrites their history.
name: Purge a note

on:
  workflow_dispatch:
    inputs:
      commit:
        description: The full id of the commit that has the note
        required: true
      refs:
        description: Every notes ref that has held the secret, with spaces between them
        required: true

permissions:
  contents: write

concurrency: purge

jobs:
  purge:
    runs-on: ubuntu-latest
    env:
      COMMIT: ${{ inputs.commit }}
      REFS: ${{ inputs.refs }}
      FILTER_BRANCH_SQUELCH_WARNING: 1
    steps:
      - uses: actions/checkout@v6
      - name: Fetch the refs, and check the inputs
        run: |
          fail() { echo "::error::$1"; exit 1; }
          [[ $REFS == *refs/notes/* ]] || fail "Name a notes ref, such as refs/notes/commits."
          for ref in $REFS; do
            [[ $ref == refs/notes/* ]] || fail "$ref is no notes ref. Its name has to start with refs/notes/."
            git fetch --quiet origin "$ref:$ref"
            git log -m --format= --name-only "$ref" -- | tr -d / | grep -Fx -- "$COMMIT" > /dev/null ||
              fail "$ref has never had a note on $COMMIT. Give the commit's full id."
          done
      - name: Rewrite and push them
        run: |
          mapfile -t leases < <(git for-each-ref --format='--force-with-lease=%(refname):%(objectname)' refs/notes)
          # A note's path is its commit's id, with slashes in it once the ref has many notes.
          git filter-branch --index-filter '
            git ls-files | grep -x "$(echo "$COMMIT" | sed "s|..|&/*|g")" | git update-index --force-remove --stdin
          ' -- --glob=refs/notes > /dev/null
          git push --atomic --no-progress "${leases[@]}" origin 'refs/notes/*'
