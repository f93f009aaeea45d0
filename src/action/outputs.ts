import { setOutput } from '@actions/core'
import { messageOf, NotesError } from '../base/errors.js'
import type { Chunks } from '../base/files.js'
import type { ShownNote } from '../commands/read.js'
import { textOf } from '../notes/text.js'
import { notesJson } from '../render/note-json.js'
import type { Log } from './log.js'
import type { StepResult } from './step-result.js'

/** GitHub allows 1 MB for an output, and counts two bytes for each character. */
const MAX_OUTPUT_CHARACTERS = 500_000

export function setOutputs(
  result: StepResult,
  log: Log,
  { hasOutputFile }: { hasOutputFile: boolean },
): void {
  const leftEmpty: string[] = []
  for (const [name, value] of Object.entries(outputsOf(result))) {
    const fits = value !== undefined && value.length <= MAX_OUTPUT_CHARACTERS
    set(name, fits ? value : '')
    if (!fits) leftEmpty.push(`"${name}"`)
  }
  if (leftEmpty.length === 0) return
  const message = `Left empty, as too large for an output or not text: ${leftEmpty.join(', ')}.`
  if (hasOutputFile) log.info(`${message} The output-file holds the whole result.`)
  else log.warn(`${message} Set "output-file" to get the whole result.`)
}

/**
 * Returns the value of every output. A value is undefined if it is not text, or would certainly be
 * too large.
 */
export function outputsOf(result: StepResult): Record<string, string | undefined> {
  const { notes = [], conflicts = [], fields = [], comparison } = result
  const first = notes[0]?.content
  const note = first && first.length <= 3 * MAX_OUTPUT_CHARACTERS ? textOf(first) : undefined
  return {
    object: result.objects?.join('\n') ?? '',
    ref: result.refs?.join('\n') ?? '',
    commit: result.commit ?? '',
    changed: String(result.changed ?? false),
    attempts: String(result.attempts ?? 0),
    found: String(result.found ?? notes.length > 0),
    note: first ? note : '',
    notes:
      !result.unread && totalBytes(notes) <= 3 * MAX_OUTPUT_CHARACTERS
        ? notesJson(notes)
        : undefined,
    value: result.value ?? '',
    fields: fields === 'too-large' ? undefined : JSON.stringify(Object.fromEntries(fields)),
    conflicts: JSON.stringify([...new Set(conflicts.map(({ object }) => object))]),
    passed: String(result.passed ?? ''),
    baseline: comparison?.baseline ?? '',
    metrics: comparison?.metrics ?? '',
  }
}

function set(name: string, value: string): void {
  try {
    setOutput(name, value)
  } catch (error) {
    throw new NotesError(
      'bad-input',
      `Cannot set the outputs: ${messageOf(error)}. Check that this user may write to GITHUB_OUTPUT.`,
    )
  }
}

/** Returns the content for `output-file`, or undefined if there is nothing to write. */
export function fileContent({ notes = [], file }: StepResult): Chunks | undefined {
  return file ?? (notes[0] && [notes[0].content])
}

function totalBytes(notes: readonly ShownNote[]): number {
  return notes.reduce((sum, { object, content }) => sum + object.length + content.length, 0)
}
