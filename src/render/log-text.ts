import type { Annotated } from '../commands/report.js'
import { subjectOf, wallClock, type Commit, type Signature } from '../notes/commit-format.js'
import { DEFAULT_NOTES_REF, shortNotesRef } from '../notes/ref-names.js'

const SLICE = 1 << 20

export interface LogStyle {
  isOneline: boolean
  /** An abbreviated commit id has this many digits. */
  abbreviation: number
  /** This terminal escape sequence colours a commit's id. It is '' for output without colour. */
  colour: string
}

/** Yields commits and their notes in the format of `git log --notes`. */
export async function* logText(
  commits: AsyncIterable<Annotated>,
  style: LogStyle,
): AsyncGenerator<Buffer | string> {
  let gap = ''
  for await (const { commit, notes } of commits) {
    yield style.isOneline ? oneline(commit, style) : gap + describe(commit, style)
    gap = '\n'
    for (const { ref, content } of notes) {
      yield `${style.isOneline ? '' : '\n'}${ref === DEFAULT_NOTES_REF ? 'Notes:' : `Notes (${shortNotesRef(ref)}):`}\n`
      yield* indented(content)
      if (style.isOneline) yield '\n'
    }
  }
}

function coloured(text: string, { colour }: LogStyle): string {
  return colour === '' ? text : `${colour}${text}\x1b[m`
}

function oneline(commit: Commit, style: LogStyle): string {
  return `${coloured(commit.id.slice(0, style.abbreviation), style)} ${subjectOf(commit)}\n`
}

function describe({ id, parents, author, message }: Commit, style: LogStyle): string {
  const body =
    message.trim() === ''
      ? []
      : [
          '',
          ...message
            .trimEnd()
            .split('\n')
            .map((line) => `    ${line}`),
        ]
  const merged = parents.map((parent) => parent.slice(0, style.abbreviation)).join(' ')
  return [
    coloured(`commit ${id}`, style),
    ...(parents.length > 1 ? [`Merge: ${merged}`] : []),
    `Author: ${author.name} <${author.email}>`,
    `Date:   ${localDate(author)}`,
    ...body,
    '',
  ].join('\n')
}

function localDate(signature: Signature): string {
  const [weekday, day, month, year, clock] = wallClock(signature).toUTCString().split(/,? /)
  return [weekday, month, Number(day), clock, year, signature.zone].join(' ')
}

function* indented(content: Buffer): Generator<Buffer | string> {
  if (content.length === 0) return
  const end = content.length - Number(content.at(-1) === 0x0a)
  yield '    '
  for (let at = 0; at < end; at += SLICE)
    yield Buffer.from(
      content.toString('latin1', at, Math.min(at + SLICE, end)).replaceAll('\n', '\n    '),
      'latin1',
    )
  yield '\n'
}
