import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { findEditor, runEditor } from '../../git/editor.js'
import { removeQuietly } from '../../git/scratch.js'
import type { Oid } from '../../notes/objects.js'
import { stripspace } from '../../notes/text.js'
import type { CommandContext } from '../context.js'
import { complain, fatal } from '../terminal.js'

export interface Edited {
  content: Buffer
  /** This file holds the edited text until `discard` deletes it, in case writing the note fails. */
  file: string
  discard: () => Promise<void>
}

/** Opens the note's text in the editor, followed by the `#` help lines that `git notes` shows. */
export async function editNote(
  context: CommandContext,
  object: Oid,
  text: Buffer,
  strips: boolean,
): Promise<Edited> {
  const { git, config, repository } = context
  const configured = config.get('core.commentString') ?? config.get('core.commentChar') ?? '#'
  const commentPrefix = Buffer.from(configured === 'auto' ? '#' : configured).toString('latin1')
  const shown = (await git.run(['show', '--stat', '--no-notes', object])).stdout.toString('latin1')
  const template = `\nWrite/edit the notes for the following object:\n\n${shown}`
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => `${commentPrefix}${line === '' || line.startsWith('\t') ? '' : ' '}${line}\n`)

  const folder = repository
    ? resolve(await repository.gitDir())
    : mkdtempSync(join(tmpdir(), 'git-notes-'))
  const file = join(folder, 'NOTES_EDITMSG')
  writeFileSync(file, Buffer.concat([text, Buffer.from(`\n${template.join('')}`, 'latin1')]))
  const editor = await findEditor(git)
  if (editor === undefined || !(await context.waitForPerson(() => runEditor(git, editor, file)))) {
    complain(
      `error: ${editor === undefined ? 'Terminal is dumb, but EDITOR unset' : `There was a problem with the editor '${editor}'.`}`,
    )
    throw fatal('please supply the note contents using either -m or -F option')
  }

  const saved = readFileSync(file)
  const lines = saved
    .toString('latin1')
    .split('\n')
    .filter((line) => !line.startsWith(commentPrefix))
  return {
    content: strips ? stripspace(Buffer.from(lines.join('\n'), 'latin1')) : saved,
    file,
    discard: () => removeQuietly(repository ? file : folder),
  }
}
