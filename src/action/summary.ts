import { summary } from '@actions/core'
import {
  code,
  commitLink,
  escapeHtml,
  joinWithin,
  MAX_SUMMARY_BYTES,
  paragraph,
  renderNote,
} from '../render/markup.js'
import { messageOf } from '../notes/errors.js'
import { counted } from '../render/counts.js'
import type { Log } from './log.js'
import type { Report } from './report.js'

const MAX_NOTE_BYTES = 100_000

/** GitHub shows notes nowhere else, so this is where people read them. */
export async function writeSummary(report: Report, repositoryUrl: string, log: Log): Promise<void> {
  try {
    await summary
      .addRaw(report.markup ?? notesMarkup(report, repositoryUrl, MAX_SUMMARY_BYTES))
      .write()
  } catch (error) {
    log.warn(`Cannot write the job summary: ${messageOf(error)}`)
  }
}

export function notesMarkup(report: Report, repositoryUrl: string, maxBytes: number): string {
  const omission = (count: number): string =>
    paragraph(
      `<em>${counted(count, 'more item')} did not fit here. Set ${code('output-file')} to get all.</em>`,
    )
  return joinWithin(blocks(report, repositoryUrl), maxBytes, omission, report.unread)
}

function* blocks(report: Report, repositoryUrl: string): Generator<string> {
  yield `<h3>Git notes</h3>\n${paragraph(prose(report.headline))}`
  for (const detail of report.details ?? []) yield paragraph(prose(detail))
  const heading = (object: string): string => {
    const subject = report.subjects?.get(object)
    return `<h4>${commitLink(repositoryUrl, object)}${subject ? ` ${code(subject)}` : ''}</h4>`
  }
  let previous: string | undefined
  for (const { object, ref, content } of report.notes ?? []) {
    const label = (report.refs?.length ?? 0) > 1 ? [paragraph(code(ref))] : []
    yield [...(object === previous ? [] : [heading(object)]), ...label, note(content)].join('\n\n')
    previous = object
  }
  for (const { object, target, source, ours, theirs } of report.conflicts ?? []) {
    const side = (ref: string, text: Buffer | undefined): string =>
      `${paragraph(code(ref))}\n\n${text ? note(text) : paragraph('<em>Removed.</em>')}`
    yield [
      heading(object),
      paragraph(`Conflict on ${code(object)}:`),
      side(target, ours),
      side(source, theirs),
    ].join('\n\n')
  }
}

function note(content: Buffer): string {
  if (content.length <= MAX_NOTE_BYTES || content.includes(0)) return renderNote(content)
  return paragraph(
    `<em>${content.length} bytes, too large to show here. Set ${code('output-file')} to get it.</em>`,
  )
}

/** Our own sentences, with the names in them set as code so that they stay inert. */
function prose(text: string): string {
  const parts = text.replace(/\s+/g, ' ').split(/(refs\/\S*[^\s.,:]|\b[0-9a-f]{40,64}\b|"[^"]*")/)
  return parts.map((part, index) => (index % 2 === 1 ? code(part) : escapeHtml(part))).join('')
}
