import { summary } from '@actions/core'
import { messageOf } from '../base/errors.js'
import type { ShownNote } from '../commands/read.js'
import { counted } from '../render/counts.js'
import {
  code,
  commitLink,
  escapeHtml,
  joinWithin,
  MAX_SUMMARY_BYTES,
  paragraph,
} from '../render/markup.js'
import { renderNote } from '../render/note-markup.js'
import type { Log } from './log.js'
import type { StepResult } from './step-result.js'

const MAX_NOTE_BYTES = 100_000

export async function writeSummary(
  result: StepResult,
  repositoryUrl: string,
  log: Log,
): Promise<void> {
  try {
    await summary
      .addRaw(result.markup ?? notesMarkup(result, repositoryUrl, MAX_SUMMARY_BYTES))
      .write()
  } catch (error) {
    log.warn(`Cannot write the job summary: ${messageOf(error)}`)
  }
}

export function notesMarkup(result: StepResult, repositoryUrl: string, maxBytes: number): string {
  const omission = (count: number): string =>
    paragraph(
      `<em>${counted(count, 'more item')} did not fit here. Set ${code('output-file')} to get all.</em>`,
    )
  return joinWithin(blocks(result, repositoryUrl), maxBytes, omission, result.unread)
}

function* blocks(result: StepResult, repositoryUrl: string): Generator<string> {
  yield `<h3>Git notes</h3>\n${paragraph(prose(result.headline))}`
  for (const detail of result.details ?? []) yield paragraph(prose(detail))
  const heading = (object: string): string => {
    const subject = result.subjects?.get(object)
    return `<h4>${commitLink(repositoryUrl, object)}${subject ? ` ${code(subject)}` : ''}</h4>`
  }
  let previous: string | undefined
  for (const shown of result.notes ?? []) {
    const { object, ref } = shown
    const label = (result.refs?.length ?? 0) > 1 ? [paragraph(code(ref))] : []
    yield [
      ...(object === previous ? [] : [heading(object)]),
      ...label,
      note(shown, repositoryUrl),
    ].join('\n\n')
    previous = object
  }
  for (const { object, target, source, ours, theirs } of result.conflicts ?? []) {
    const side = (ref: string, text: Buffer | undefined): string =>
      `${paragraph(code(ref))}\n\n${text ? note({ ref, content: text }, repositoryUrl) : paragraph('<em>Removed.</em>')}`
    yield [
      heading(object),
      paragraph(`Conflict on ${code(object)}:`),
      side(target, ours),
      side(source, theirs),
    ].join('\n\n')
  }
}

function note(shown: Omit<ShownNote, 'object'>, repositoryUrl: string): string {
  const { content } = shown
  if (content.length <= MAX_NOTE_BYTES || content.includes(0))
    return renderNote(shown, repositoryUrl)
  return paragraph(
    `<em>${content.length} bytes, too large to show here. Set ${code('output-file')} to get it.</em>`,
  )
}

/**
 * Turns a message of the Action into HTML. Refs, object ids and quoted values are wrapped in
 * `<code>`, so that GitHub does not turn them into links or @mentions.
 */
function prose(text: string): string {
  const parts = text.replace(/\s+/g, ' ').split(/(refs\/\S*[^\s.,:]|\b[0-9a-f]{40,64}\b|"[^"]*")/)
  return parts.map((part, index) => (index % 2 === 1 ? code(part) : escapeHtml(part))).join('')
}
