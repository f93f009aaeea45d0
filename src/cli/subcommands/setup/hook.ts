import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { shellWord } from '../../../git/quoting.js'
import { fatal } from '../../terminal.js'

const NAME = 'pre-push'
const MARK = '# Installed by "gnotes setup".'
/** Beside `hooks`, so that an earlier hook keeps its name and its relative paths. */
const EARLIER = 'gnotes-hooks'
const MADE_FOLDER = '# The folder was made for it.'

/** For a hook that is managed elsewhere. */
export const HOOK_LINE = 'gnotes pre-push "$@" || true'

/** The pre-push hook of one repository, which all of its worktrees share. */
export class Hook {
  readonly folder: string
  private readonly path: string
  private readonly earlierFolder: string
  private readonly earlier: string

  constructor(commonDir: string) {
    this.folder = join(commonDir, 'hooks')
    this.path = join(this.folder, NAME)
    this.earlierFolder = join(commonDir, EARLIER)
    this.earlier = join(this.earlierFolder, NAME)
  }

  /** Throws unless `install` can go through. */
  check(): void {
    if (this.ownOptions() !== undefined || !isThere(this.path) || !isThere(this.earlier)) return
    throw fatal(
      `${this.path} has been replaced since "gnotes setup", which kept the hook before that as ${this.earlier}.\n` +
        'Remove the one that you do not need, and run it again.',
    )
  }

  /** Returns what it changed. */
  install(): string[] {
    const old = this.ownOptions()
    const script = hookScript(old?.includes(MADE_FOLDER) ?? !existsSync(this.folder))
    if (old === script) return []
    const movesOne = old === undefined && isThere(this.path)
    if (movesOne) this.moveAside()
    mkdirSync(this.folder, { recursive: true })
    writeFileSync(this.path, script, { mode: 0o755 })
    return [
      ...(movesOne
        ? [`Moved your pre-push hook to ${this.earlier}. It still runs first, and can stop a push.`]
        : []),
      `Installed ${this.path}, so that "git push" merges and publishes every notes ref.`,
    ]
  }

  remove(): string[] {
    const script = this.ownOptions()
    if (script === undefined && isThere(this.path))
      return isThere(this.earlier)
        ? [`Left ${this.path} alone, as it is not ours. The hook before ours is ${this.earlier}.`]
        : []
    const changes = script === undefined ? [] : [`Removed ${this.path}.`]
    rmSync(this.path, { force: true })
    if (isThere(this.earlier)) {
      renameSync(this.earlier, this.path)
      changes.push('Put your earlier pre-push hook back.')
    }
    rmSync(this.earlierFolder, { recursive: true, force: true })
    if (script?.includes(MADE_FOLDER) && readdirSync(this.folder).length === 0)
      rmdirSync(this.folder)
    return changes
  }

  private ownOptions(): string | undefined {
    const text = lstatSync(this.path, { throwIfNoEntry: false })?.isFile()
      ? readFileSync(this.path, 'utf8')
      : ''
    return text.includes(MARK) ? text : undefined
  }

  /** Hook managers keep their code beside the hook, and find it from there. */
  private moveAside(): void {
    mkdirSync(this.earlierFolder, { recursive: true })
    renameSync(this.path, this.earlier)
    for (const name of readdirSync(this.folder).filter((one) => !one.endsWith('.sample'))) {
      try {
        symlinkSync(join('..', 'hooks', name), join(this.earlierFolder, name))
      } catch {
        // Windows lets few users make links, and few hooks need them.
      }
    }
  }
}

function isThere(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined
}

/** A graphical git client often lacks the PATH of a shell, so it falls back on this very installation. */
function hookScript(madeFolder: boolean): string {
  const [node, script] = [process.execPath, process.argv[1] ?? ''].map((path) =>
    shellWord(path.replaceAll('\\', '/')),
  )
  return `#!/bin/sh
${MARK} "gnotes setup --undo" takes it out again.${madeFolder ? `\n${MADE_FOLDER}` : ''}
updates=$(cat)
input() { [ -z "$updates" ] || printf '%s\\n' "$updates"; }
earlier="$(dirname "$0")/../${EARLIER}/${NAME}"
if [ -x "$earlier" ]; then input | "$earlier" "$@" || exit; fi
if command -v gnotes >/dev/null 2>&1; then
  input | gnotes pre-push "$@"
elif [ -x ${node ?? ''} ] && [ -f ${script ?? ''} ]; then
  input | ${node ?? ''} ${script ?? ''} pre-push "$@"
else
  echo 'warning: notes were not synced: gnotes is not installed.' >&2
fi
exit 0
`
}
