import type { Git } from '../git/git.js'
import { checkSignatures, type SignatureCheck } from '../git/signatures.js'
import type { Commit } from '../notes/commit-format.js'
import { versionOf, type Version } from '../notes/line-origins.js'
import type { Oid } from '../notes/objects.js'
import { EMPTY } from '../notes/text.js'
import type { LocalStore } from '../store/local-store.js'
import { findNotesAt, withContents } from './read.js'

/** Git's fanout reaches a fourth level at some billions of notes. */
const DEEPEST_FANOUT = 4

export interface BlamedLine {
  text: string
  commit: Commit
  signature: SignatureCheck
}

export interface Blame {
  lines: BlamedLine[]
  /** The history is shallow, and its first commit stands for all before it. */
  isCut: boolean
}

/** Each line of an object's note, with the notes commit that brought it. Undefined if it has none. */
export async function blame(
  store: LocalStore,
  ref: string,
  object: Oid,
): Promise<Blame | undefined> {
  const { history, repository } = store
  const tip = (await store.list([ref])).get(ref)
  const noteAt = async (commit: Oid | undefined): Promise<Buffer | undefined> => {
    const notes = await findNotesAt(store, new Map([[ref, commit]]), [object])
    return (await withContents(store, notes))[0]?.content
  }
  const note = await noteAt(tip)
  if (tip === undefined || note === undefined) return undefined

  const steps = await commitsChanging(object, tip, repository.git)
  const versions = new Map<Oid, Version>()
  for (const [id = '', ...parents] of steps)
    versions.set(
      id,
      versionOf(
        id,
        (await noteAt(id)) ?? EMPTY,
        parents.flatMap((parent) => versions.get(parent) ?? []),
      ),
    )
  const { lines, origins } = versionOf(tip, note, [...versions.values()].slice(-1))

  const commits = new Map(
    (await history.load([...new Set(origins)])).map((commit) => [commit.id, commit]),
  )
  const signatures = await checkSignatures([...commits.keys()], repository)
  const parents = [...new Set([...commits.values()].flatMap((commit) => commit.parents))]
  return {
    lines: origins.map((id, index) => ({
      text: lines[index] ?? '',
      commit: commits.get(id) as Commit,
      signature: signatures.get(id) as SignatureCheck,
    })),
    isCut: (await history.load(parents)).length < parents.length,
  }
}

/** Oldest first, each with the nearest such commits as its parents. Git follows a merge to the side that had the note. */
async function commitsChanging(object: Oid, tip: Oid, git: Git): Promise<Oid[][]> {
  const paths = Array.from({ length: DEEPEST_FANOUT + 1 }, (_, depth) => {
    return `:(top)${object.slice(0, 2 * depth).replace(/../g, '$&/')}${object.slice(2 * depth)}`
  })
  const plain = git.with({ env: { GIT_LITERAL_PATHSPECS: undefined } })
  const lines = await plain.lines([
    'rev-list',
    '--parents',
    '--topo-order',
    '--reverse',
    tip,
    '--',
    ...paths,
  ])
  return lines.map((line) => line.split(' '))
}
