import type { Repo } from './repo.js'

export interface NotesCommit {
  ref: string
  /** The ref that a new ref starts from. */
  from?: string
  verb: 'add' | 'append' | 'remove'
  /** Undefined removes the note. */
  notes: [object: string, text: string | undefined][]
  subject?: string
}

let clock = 1_650_000_000

/** Many notes commits on many new refs, in one run of git and with one level of fanout. */
export function importNotesCommits(repo: Repo, commits: NotesCommit[]): void {
  const stream = commits.map(({ ref, from, verb, notes, subject }) =>
    [
      `commit refs/notes/${ref}`,
      `committer Test <test@example.com> ${clock++} +0000`,
      `data <<END\n${subject ?? `Notes ${verb === 'remove' ? 'removed' : 'added'} by 'git notes ${verb}'`}\nEND`,
      ...(from ? [`from ${from.startsWith('refs/') ? `${from}^0` : `refs/notes/${from}`}`] : []),
      ...notes.map(([object, text]) => {
        const path = object.replace(/^../, '$&/')
        return text === undefined
          ? `D ${path}`
          : `M 100644 inline ${path}\ndata <<END\n${text}\nEND`
      }),
      '\n',
    ].join('\n'),
  )
  repo.run(['-c', 'fastimport.unpackLimit=1', 'fast-import', '--quiet'], { input: stream.join('') })
}

export interface Team {
  members: number
  sharesBase: boolean
  /** The object that a member annotates. */
  objectOf: (member: number) => string
  /** Further objects that have a note in the target. */
  others: string[]
  /** Members also remove or replace the note that they started from. */
  rewrites?: boolean
}

/** Makes `commits` and `team/*`, where every side has news. */
export function importTeam(repo: Repo, { members, sharesBase, objectOf, others, rewrites }: Team) {
  const numbers = Array.from({ length: members }, (_, member) => member)
  const objects = [...new Set(numbers.map(objectOf))]
  const onAll = (ids: string[], text: string): NotesCommit['notes'] =>
    ids.map((id) => [id, `${text} ${id}`])
  const ofMember = (member: number): NotesCommit[] => {
    const [ref, object] = [`team/${String(member).padStart(4, '0')}`, objectOf(member)]
    const start = sharesBase ? `Base ${object}\n\n` : ''
    const appended: NotesCommit = {
      ref,
      from: sharesBase ? 'commits' : undefined,
      verb: 'append',
      notes: [[object, `${start}Member ${member}`]],
    }
    if (!rewrites) return [appended]
    return member % 2 === 0
      ? [appended, { ref, verb: 'add', notes: [[object, `Replaced ${member}`]] }]
      : [appended, { ref, verb: 'remove', notes: [[object, undefined]] }]
  }
  importNotesCommits(repo, [
    { ref: 'commits', verb: 'append', notes: onAll([...others, ...objects], 'Base') },
    ...numbers.flatMap(ofMember),
    {
      ref: 'commits',
      verb: 'append',
      notes: objects.map((object) => [object, `Base ${object}\n\nTarget`]),
    },
  ])
}
