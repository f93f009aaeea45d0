import { log as readLog } from '../commands/log.js'
import { noteFilter, type Note } from '../commands/read.js'
import { displayRefs } from '../git/notes-settings.js'
import type { Commit, Signature } from '../notes/commit-format.js'
import { DEFAULT_NOTES_REF, shortNotesRef } from '../notes/ref-names.js'
import type { Place } from './place.js'
import { WHERE_OPTION, type Subcommand } from './subcommand.js'
import { Exit } from './terminal.js'

export const log: Subcommand = {
  usage: ['log [--where <condition>] [<range>]'],
  options: [WHERE_OPTION],
  readsOnly: true,
  async run(args, place) {
    args.allowOperands(1)
    const where = await noteFilter(args.all('where'))
    const commits = await commitsOf(args.operands[0] ?? 'HEAD', place)
    const refs = [place.ref, ...displayRefs(place.config, process.env)]
    const { notes } = await readLog(place.anyRefStore(), { refs, commits, where })
    const notesOf = new Map<string, Note[]>()
    for (const note of notes) notesOf.set(note.object, [...(notesOf.get(note.object) ?? []), note])
    const shown = where ? commits.filter(({ id }) => notesOf.has(id)) : commits
    shown.forEach((commit, index) => {
      const parts = [
        Buffer.from(`${index > 0 ? '\n' : ''}${describe(commit)}`),
        ...(notesOf.get(commit.id) ?? []).map(indented),
      ]
      process.stdout.write(Buffer.concat(parts))
    })
  },
}

async function commitsOf(
  range: string,
  place: Pick<Place, 'isLocal' | 'git' | 'local' | 'revisions'>,
): Promise<Commit[]> {
  if (!place.isLocal) return place.revisions().commitsIn(range)
  const { code, stdout, stderr } = await place.git.run([
    'rev-list',
    '--end-of-options',
    range,
    '--',
  ])
  if (code !== 0) throw new Exit(code, stderr.trimEnd())
  return place.local().history.load(stdout.toString().split('\n').slice(0, -1))
}

/** As `git log` has it by default. */
function describe({ id, parents, author, message }: Commit): string {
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
  return [
    `commit ${id}`,
    ...(parents.length > 1
      ? [`Merge: ${parents.map((parent) => parent.slice(0, 7)).join(' ')}`]
      : []),
    `Author: ${author.name} <${author.email}>`,
    `Date:   ${localDate(author)}`,
    ...body,
    '',
  ].join('\n')
}

function localDate({ time, zone }: Signature): string {
  const minutes = Math.trunc(Number(zone) / 100) * 60 + (Number(zone) % 100)
  const [weekday, day, month, year, clock] = new Date((time + minutes * 60) * 1000)
    .toUTCString()
    .split(/,? /)
  return [weekday, month, Number(day), clock, year, zone].join(' ')
}

function indented({ ref, content }: Note): Buffer {
  const heading = ref === DEFAULT_NOTES_REF ? 'Notes:' : `Notes (${shortNotesRef(ref)}):`
  const lines =
    content.length === 0 ? [] : content.toString('latin1').replace(/\n$/, '').split('\n')
  return Buffer.concat([
    Buffer.from(`\n${heading}\n`),
    Buffer.from(lines.map((line) => `    ${line}\n`).join(''), 'latin1'),
  ])
}
