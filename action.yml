name: Git Notes Action
description: Write, read, merge and carry git notes from any number of jobs at once, with or without a checkout.
branding:
  icon: edit-3
  color: orange

inputs:
  command:
    description: >-
      `append`, `add`, `copy`, `remove`, `show`, `list`, `log`, `merge`, `fetch`, `sync`, `carry`,
      `prune`, `bot`, `track`, `compare` or `report`. Unset, it is `add` under `force` and the strategies `ours`, `theirs` and
      `manual`, and otherwise `append`.
  message:
    description: The note's text. Only `stripspace` trims it.
  file:
    description: >-
      Paths or globs, one a line, relative to the workspace. Each file is a further paragraph, or for
      `track` and `compare` a report.
  data:
    description: >-
      `key: value` or `key=value` lines, or a JSON object. They become trailer lines, or keys under
      `strategy: json`. For `track` and `compare`, a plain number is a metric.
  build-info:
    description: Add the workflow, job, run URL and attempt, event, ref, actor, runner OS and architecture.
    default: 'false'
  key:
    description: "Under `strategy: json` and for metrics, nest what this run writes below this one key, such as a matrix cell. It also tells this step's `status` from others, and for `log`, `track` and `compare` its `comment`."
  separator:
    description: The line between two texts. Unset or empty, it is a blank line.
  no-separator:
    description: Put nothing between two texts.
    default: 'false'
  stripspace:
    description: >-
      Drop trailing spaces and surplus blank lines, and read a `file` as text. With `false` the note is
      stored byte for byte.
    default: 'true'
  allow-empty:
    description: Store an empty note. Without it, missing or blank text is an error.
    default: 'false'
  force:
    description: 'Replace an existing note; the same as `strategy: ours`.'
    default: 'false'
  ignore-missing:
    description: A missing note to remove or copy is not an error, and nor is a missing `field`.
    default: 'false'
  encoding:
    description: The encoding of a `file` that has no byte-order mark, such as `windows-1252` or `utf-16le`.
    default: utf-8
  ref:
    description: >-
      The notes ref: `ci` means `refs/notes/ci`. Unset, it is `GIT_NOTES_REF`, then `core.notesRef`,
      then `refs/notes/commits`; for `track`, `compare` and `report` it is `metrics`. `log`, `report`, `fetch`, `sync` and `carry` take several, one a line, and globs.
  strategy:
    description: >-
      What happens when two texts meet on one object: `union`, `combine`, `cat_sort_uniq`, `json`,
      `ours`, `theirs` or `manual`. `concatenate`, `overwrite` and `ignore` are git's other names for
      `union`, `ours` and `theirs`. Unset, it is `manual` for `add` and `copy`, `combine` for `merge`,
      `fetch` and `sync`, and otherwise `union`, where `carry` merges JSON as JSON.
  object:
    description: >-
      Revisions and ranges (`A..B`), one a line. Unset, it is the commit that the event is about: a
      pull request's head, never its test merge, and for a review or comment the commit that its writer saw.
  from:
    description: The revision whose note is copied, or the notes refs and globs to merge, one a line.
  walk:
    description: >-
      How many first-parent ancestors are searched: by `show` for the nearest note (0 if unset), by
      `track` and `compare` for a baseline (100), and by `report` (1000).
  where:
    description: >-
      Only notes that meet these conditions, one a line, such as
      `environment == production`.
  field:
    description: >-
      The name of a field, such as `Image-Digest` or `linux.id`. The output `value` gets its last value,
      and the step fails if there is none.
  latest:
    description: >-
      Find the newest write in the whole ref that meets `where` and still stands, on whichever commit.
    default: 'false'
  size:
    description: >-
      Lines of `<glob>` or `<name>: <glob>`. Each gives `size.<name>.bytes` and
      `size.<name>.gzip`.
  checks:
    description: >-
      One a line. Limits for metrics, such as `coverage.lines >= 80`, `size.* rise <= 2%` or
      `bench.* rise <= noise`. Or a gate on what was written for this very commit, such as `QA == passed`.
  on-failed-check:
    description: '`fail` or `warn`. Metrics are stored either way.'
    default: fail
  baseline:
    description: >-
      The revision at which the search for a baseline starts; `main...` is the merge base.
      Unset, it is what the change was built upon.
  comment:
    description: >-
      Keep one comment up to date: `true` on the pull request, `commit` on the commit, or `on-failure` on the pull
      request once a check has failed.
    default: 'false'
  status:
    description: >-
      `true` sets a commit status, which needs `statuses: write`. A write can name its state instead, as `job.status` does:
      `success`, `failure`, `error`, `pending`, or `cancelled`, which is sent as `error`.
    default: 'false'
  range:
    description: >-
      The commits `A..B`. A glob as `A`, as in `v*..v2.0`, is the nearest matching tag. Unset, `log` takes the pull request's or the push's,
      `report` those of `walk`, and `carry` what the event has moved.
  output-file:
    description: >-
      Write the result's exact bytes to this path: the note, for `list`, `log` and `carry` the
      `notes` JSON, and for `track` and `compare` the `metrics` JSON. For `log`, a name that ends in `.md` gets
      release notes. `report` needs it, and writes `.html`, `.csv` or `.json` by its ending.
  token:
    description: 'The token for `repository`, for git and the API. Writing needs `contents: write`.'
    default: ${{ github.token }}
  github-token:
    description: The token for the event's repository. It is used only where `repository` names another.
    default: ${{ github.token }}
  repository:
    description: The repository that holds the notes, as `owner/name`. Commits and pull requests stay the event's.
    default: ${{ github.repository }}
  path:
    description: The checkout's folder. Unset, it is the workspace, if that is a checkout.
  author:
    description: The notes commit's author and committer, as `Name <email>`. Unset, it is github-actions[bot].
  commit-message:
    description: The notes commit's message. Unset, it is git's wording.
  sign:
    description: Sign notes commits with the GPG or SSH key that git is configured with.
    default: 'false'
  dry-run:
    description: Report what would happen, and change nothing.
    default: 'false'
  timeout:
    description: Seconds for the whole run, with all its retries.
    default: '300'
  on-denied:
    description: >-
      When the token may not push: `fail`, `warn`, or `auto`, which warns only where GitHub makes the
      token read-only, as on pull requests from forks.
    default: auto
  queue:
    description: After losing a race, hand the change to whichever writer wins next.
    default: 'true'
  trigger:
    description: The word that starts a command to the bot.
    default: /note
  permission:
    description: 'The lowest role that may use the bot: `read`, `triage`, `write`, `maintain` or `admin`.'
    default: write
  allowed-refs:
    description: "The notes refs and globs that the bot's `--ref` may name besides `ref`, one a line."

outputs:
  object:
    description: The ids of the objects, one a line. After `show` with `walk` or `latest`, the commit that had the note, if any.
  ref:
    description: The full name of the notes ref; several stand one a line.
  commit:
    description: The notes commit that this run made, or else the tip that it read.
  changed:
    description: '`true` if this run changed a notes ref.'
  attempts:
    description: How many pushes it took.
  found:
    description: '`true` if the result holds a note.'
  note:
    description: The first note of the result, such as an object's whole note after a write.
  notes:
    description: >-
      All notes of the result, as JSON: `[{object, ref, note}]`. A binary note has `note: null` and
      its bytes in `base64`.
  value:
    description: 'For `show`, the last value of `field`.'
  fields:
    description: 'For `show`, the last value of each field, as a JSON object of strings under their stored names.'
  conflicts:
    description: The ids of the objects whose notes could not be merged, as JSON.
  passed:
    description: 'For `track`, `compare`, and `show` with `checks`, `false` if a check failed, and otherwise `true`.'
  baseline:
    description: 'For `track`, `compare`, the nearest commit that served as a baseline.'
  metrics:
    description: >-
      For `track`, `compare`, JSON, `[{name, value, unit, baseline, baselineObject, status}]`. `status` is
      `passed`, `failed`, `unchecked`, `no-baseline` or `gone`, and what is absent is `null`.

runs:
  using: node24
  main: dist/index.js
