import { dirname } from 'node:path'
import { shellWord } from '../../git/quoting.js'
import { NOTES_PREFIX } from '../../notes/ref-names.js'
import { FETCHED_PREFIX } from './chosen-remote.js'
import { OWN_FOLDER } from './shared-refs.js'

export const HOOK_NAME = 'reference-transaction'
export const MARK = '# Installed by "gnotes setup".'
/** The script's place for hooks that call it, below the folder that all worktrees share. */
export const CALLED_SCRIPT = `${OWN_FOLDER}/hook`

export const PAUSED_ENDING = '.paused'

/**
 * A rebase calls the hook 10 to 22 times for each commit, and even an empty script makes it fifteen times
 * as slow. So the file steps aside, for half a second at a time, and is back before the rebase ends. It
 * stays for a rebase that runs commands, as those may push.
 */
const PAUSE_FOR_REBASE = `if [ "$ref" = REBASE_HEAD ]; then
  [ "\${0##*[/\\\\]}" = ${HOOK_NAME} ] && rebase=$(git rev-parse --git-path rebase-merge) || exit 0
  goes_on() { { read -r _ && read -r _; } <"$rebase/git-rebase-todo" && { [ "$PPID" = 1 ] || kill -0 "$PPID"; }; }
  exec >/dev/null 2>&1
  goes_on && ! grep -qE '^(x|exec) ' "$rebase/git-rebase-todo" "$rebase/done" || exit 0
  trap '' HUP INT TERM
  mv "$0" "$0${PAUSED_ENDING}" || exit 0
  (
    naps=0
    while [ $((naps += 1)) -le 50 ] && goes_on; do sleep 0.01; done
    [ -e "$0" ] || mv "$0${PAUSED_ENDING}" "$0"
  ) &
  exit 0
fi`

/**
 * Git runs it for every update of a ref, so the first two lines are all that a commit pays for, and
 * Node starts only after a push or for notes that a fetch has brought.
 *
 * A push, like the fetch of a new branch, gives no old value. The reflog tells them apart, unless the
 * push had nothing to send: that one shows by leaving its ref as it was. `git gc` looks the same, and
 * holds a lock. A graphical client often lacks a shell's PATH, so this very installation comes first.
 */
export function hookScript(): string {
  const [node = '', script = '', nodeFolder = ''] = [
    process.execPath,
    process.argv[1] ?? '',
    dirname(process.execPath),
  ].map((path) => shellWord(path.replaceAll('\\', '/')))
  return `read -r old new ref
case $1:$ref in prepared:refs/remotes/* | committed:refs/[!h]* | committed:REBASE_HEAD) ;; *) exit 0 ;; esac
${PAUSE_FOR_REBASE}
read -r others && others="$others
$(cat)"
run() {
  if [ -x ${node} ] && [ -f ${script} ]; then ${node} ${script} hook "$@"
  elif command -v gnotes >/dev/null 2>&1; then PATH=$PATH:${nodeFolder} gnotes hook "$@"
  else echo 'warning: notes were not synced: gnotes is not installed.' >&2
  fi
}
case $1:$ref$others in
  committed:*${FETCHED_PREFIX}*)
    news=$(printf '%s\\n' "$old $new $ref" "$others" | grep '^[^ ]* 0*[1-9a-f][^ ]* ${FETCHED_PREFIX}')
    [ -n "$news" ] && [ ! -e "$(git rev-parse --git-path packed-refs).lock" ] || exit 0
    printf '%s\\n' "$news" | run fetched
    exit 0 ;;
  *:refs/remotes/*) [ -z "$others" ] || exit 0 ;;
  *) exit 0 ;;
esac
case $old in *[!0]*) exit 0 ;; esac
case $new in *[!0]*) ;; *) exit 0 ;; esac
# A fetch of many new branches is told without starting a process for each, where it can be.
{ read -r caller </proc/$PPID/cmdline; } 2>/dev/null
case $GIT_REFLOG_ACTION:$caller in pull* | *:gitfetch* | *:*/gitfetch*) exit 0 ;; esac
common=$(git rev-parse --git-common-dir) && [ -d "$common/${OWN_FOLDER}" ] && [ ! -e "$common/packed-refs.lock" ] || exit 0
unchanged=$common/${OWN_FOLDER}/unchanged-$new
if [ "$1" = prepared ]; then
  [ "$(git rev-parse -q --verify "$ref")" != "$new" ] || echo "$ref" >"$unchanged"
  exit 0
fi
if [ -e "$unchanged" ]; then rm -f "$unchanged"
elif [ "$(git log -g -1 --no-show-signature --format=%gs "$ref" -- 2>/dev/null)" != 'update by push' ]; then exit 0
fi
# One push of many branches is one sync.
state() { echo "$PPID \${ref%"\${ref#refs/remotes/*/}"}"; git for-each-ref ${NOTES_PREFIX}; }
[ "$PPID" != 1 ] && [ "$(state)" = "$(cat "$common/${OWN_FOLDER}/last-push" 2>/dev/null)" ] && exit 0
run pushed "$ref" </dev/null
state >"$common/${OWN_FOLDER}/last-push"
exit 0
`
}

/** For a hook of the person's own. It keeps its input and, wherever these lines stand, its exit status. */
export const CALLING_LINES = `gnotes_status=$? gnotes_input=$(cat)
gnotes_hook=$(git rev-parse --git-common-dir 2>/dev/null || :)/${CALLED_SCRIPT}
[ ! -f "$gnotes_hook" ] || echo "$gnotes_input" | sh "$gnotes_hook" "$@"
[ -z "$gnotes_input" ] || exec <<END
$gnotes_input
END
(exit $gnotes_status)`

export const LEFTHOOK_LINES = `${HOOK_NAME}:
  commands:
    gnotes:
      run: sh "$(git rev-parse --git-common-dir)/${CALLED_SCRIPT}" {1} || true
      use_stdin: true`
