import { dirname } from 'node:path'
import { shellWord } from '../../base/shell-word.js'
import { ALL_CACHE_REFS, DEFAULT_NOTES_REF, NOTES_PREFIX } from '../../notes/ref-names.js'
import { FETCHED_PREFIX, fetchedRefOf } from './chosen-remote.js'
import { CALLED_SCRIPT, OWN_FOLDER, SEEN_TIPS } from './own-files.js'

export const HOOK_NAME = 'reference-transaction'
export const MARK = '# Installed by "gnotes setup".'
/**
 * This git setting records which notes ref was the default when gnotes last wrote
 * .git/gnotes/config. If `core.notesRef` has changed since, the hook has that file rewritten.
 */
export const KNOWN_DEFAULT_REF = 'gnotes.defaultRef'

export function hookScript(): string {
  const [node = '', script = '', nodeFolder = ''] = [
    process.execPath,
    process.argv[1] ?? '',
    dirname(process.execPath),
  ].map((path) => shellWord(path.replaceAll('\\', '/')))
  return `# Git runs this for every update of a ref. Leave at once, unless it may concern notes.
read -r old new ref
case $1:$ref:$GIT_REFLOG_ACTION in
  committed:refs/[!h]* | committed:ORIG_HEAD:pull* | prepared:refs/remotes/*) ;;
  *) exit 0 ;;
esac
read -r others && others="$others
$(cat)"

# Starts gnotes. A graphical client may lack your PATH, so the copy that ran setup comes first.
run() {
  if [ -x ${node} ] && [ -f ${script} ]; then ${node} ${script} hook "$@"
  elif command -v gnotes >/dev/null 2>&1; then PATH=$PATH:${nodeFolder} gnotes hook "$@"
  else echo 'warning: notes were not synced: gnotes is not installed.' >&2
  fi
}

# Finds the clone's folder. It fails during "git gc", which rewrites refs without moving them.
find_clone() {
  clone=$(git rev-parse --git-common-dir) && [ -d "$clone/${OWN_FOLDER}" ] && [ ! -e "$clone/packed-refs.lock" ]
}

case $1:$ref$others in
  # A fetch has brought notes: merge them with yours.
  committed:*${FETCHED_PREFIX}*)
    news=$(printf '%s\\n' "$old $new $ref" "$others" | grep '^[^ ]* 0*[1-9a-f][^ ]* ${FETCHED_PREFIX}')
    [ -n "$news" ] && find_clone && printf '%s\\n' "$news" | run fetched
    exit 0 ;;

  # A pull has fetched. It has left the notes out if it names a branch, as in "pull origin main".
  # Otherwise there is work only if a client without hooks has fetched notes, or the refspec is lost.
  committed:ORIG_HEAD*)
    find_clone || exit 0
    set -f; words=0
    for word in $GIT_REFLOG_ACTION; do case $word in -*) ;; *) words=$((words + 1)) ;; esac; done
    [ $words -le 2 ] &&
      [ "$(git for-each-ref --format='%(objectname) %(refname)' ${FETCHED_PREFIX})" = "$(cat "$clone/${SEEN_TIPS}" 2>/dev/null)" ] &&
      git config --get-regexp '^remote[.].*[.]fetch$' ${FETCHED_PREFIX} >/dev/null ||
      run pulled </dev/null
    exit 0 ;;

  # A note was written. If core.notesRef has changed, tell git to keep those notes through an amend.
  committed:${NOTES_PREFIX}*)
    [ "$(git config core.notesRef || echo ${DEFAULT_NOTES_REF})" = "$(git config ${KNOWN_DEFAULT_REF})" ] ||
      { find_clone && run refresh </dev/null; }
    exit 0 ;;

  *:refs/remotes/*) ;;
  *) exit 0 ;;
esac

# What is left may be a push. A push sets one tracking ref at a time, and gives no old value.
[ -z "$others" ] || exit 0
case $old in *[!0]*) exit 0 ;; esac
case $new in *[!0]*) ;; *) exit 0 ;; esac

# So does the fetch of a new branch. Linux shows which command runs us, which saves the steps below.
{ read -r program </proc/$PPID/comm; read -r caller </proc/$PPID/cmdline; } 2>/dev/null
case $program:$caller in *push*) ;; git:*) exit 0 ;; esac
case $GIT_REFLOG_ACTION in pull*) exit 0 ;; esac
find_clone || exit 0

# A push shows in the reflog. If it had no commits to send, it shows by leaving its ref as it was.
unchanged=$clone/${OWN_FOLDER}/unchanged-$new
if [ "$1" = prepared ]; then
  [ "$(git rev-parse -q --verify "$ref")" != "$new" ] || echo "$ref" >"$unchanged"
  exit 0
fi
if [ -e "$unchanged" ]; then rm -f "$unchanged"
elif [ "$(git log -g -1 --no-show-signature --format=%gs "$ref" -- 2>/dev/null)" != 'update by push' ]; then exit 0
fi

# Lists the notes refs that differ from the remote's. Private refs and git's cache are never sent.
list_unsent() {
  set -f
  fetched=$(git for-each-ref --format='%(objectname) %(refname)' ${FETCHED_PREFIX})
  private=$(git config --get-all gnotes.private)
  git for-each-ref --format='%(objectname) %(refname:lstrip=2)' ${NOTES_PREFIX} | while read -r id name; do
    case $fetched in *"$id ${fetchedRefOf(`${NOTES_PREFIX}$name`)}"*) continue ;; esac
    for glob in ${ALL_CACHE_REFS} $private; do
      case ${NOTES_PREFIX}$name in $glob | refs/$glob | ${NOTES_PREFIX}$glob) continue 2 ;; esac
    done
    echo "$id $name"
  done
}
unsent=$(list_unsent)
[ -n "$unsent" ] || exit 0

# Send them. A push of many branches comes here for each, and one try is enough.
this_push="$PPID \${ref%"\${ref#refs/remotes/*/}"}"
[ "$PPID" != 1 ] && [ "$this_push $unsent" = "$(cat "$clone/${OWN_FOLDER}/last-push" 2>/dev/null)" ] && exit 0
run pushed "$ref" </dev/null
echo "$this_push $(list_unsent)" >"$clone/${OWN_FOLDER}/last-push"
exit 0
`
}

/**
 * Users paste these shell lines into a hook of their own, to call the hook of gnotes. The lines can
 * go anywhere in it, as they preserve its standard input and exit status.
 */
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
