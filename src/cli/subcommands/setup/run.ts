import { lstatSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Repository } from '../../../git/repository.js'
import { ALL_NOTES_REFS } from '../../../notes/ref-names.js'
import { printAll } from '../../terminal.js'
import { Hook, HOOK_LINE } from './hook.js'

/** Lists what was added, as `key=value`, so that undoing takes out that and nothing else. */
const RECORD = 'gnotes.added'

export async function runSetup(
  { git, config }: Repository,
  { undo }: { undo: boolean },
): Promise<void> {
  const paths = ['rev-parse', '--path-format=absolute', '--git-common-dir', '--git-path', 'hooks']
  const [commonDir = '', hooksInUse = ''] = await git.lines(paths)
  const hook = new Hook(commonDir)
  const setting = (...args: string[]): Promise<Buffer> => git.output(['config', '--local', ...args])
  if (undo) {
    const added = config.all(RECORD).map((entry) => entry.split(/=(.*)/s, 2))
    // One that the person has taken out already is no failure.
    for (const entry of added)
      await git.run(['config', '--local', '--fixed-value', '--unset-all', ...entry])
    if (added.length > 0) await setting('--unset-all', RECORD)
    const changes = [
      ...added.map((entry) => `Removed the setting ${entry.join(' = ')}.`),
      ...hook.remove(),
    ]
    printAll(changes.length > 0 ? changes : ['Nothing to undo.'])
    return
  }

  // Such a folder may be tracked, or serve other repositories.
  const isElsewhere =
    resolve(hooksInUse) !== resolve(hook.folder) ||
    lstatSync(hook.folder, { throwIfNoEntry: false })?.isSymbolicLink()
  if (!isElsewhere) hook.check()
  const isOff = (key: string): boolean => config.isOff(key)
  const lacks = (key: string): boolean => !config.all(key).includes(ALL_NOTES_REFS)
  const wanted = [
    ['notes.displayRef', ALL_NOTES_REFS, lacks, '"git log" shows all notes'],
    ['notes.rewriteRef', ALL_NOTES_REFS, lacks, 'notes follow an amend or a rebase'],
    ['notes.rewrite.amend', 'true', isOff, 'notes follow an amend'],
    ['notes.rewrite.rebase', 'true', isOff, 'notes follow a rebase'],
  ] as const
  const changes: string[] = []
  for (const [key, value, , effect] of wanted.filter(([name, , isNeeded]) => isNeeded(name))) {
    await setting('--add', RECORD, `${key}=${value}`)
    await setting('--add', key, value)
    changes.push(`Set ${key} = ${value}, so that ${effect}.`)
  }
  if (!isElsewhere) changes.push(...hook.install())
  printAll([
    ...(changes.length > 0 ? changes : ['Nothing to change: this repository is set up.']),
    ...(isElsewhere
      ? [
          `Hooks are managed in ${hooksInUse}, which is left alone. Add this line to your pre-push hook:`,
          `    ${HOOK_LINE}`,
        ]
      : []),
    ...(changes.length > 0
      ? ['To keep a notes ref to yourself: git config --add gnotes.private <name>']
      : []),
  ])
}
