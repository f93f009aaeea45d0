import { hasCode, NotesError, quoted, withRemark } from '../base/errors.js'
import type { Oid } from '../notes/objects.js'
import type { Revisions } from '../store/revisions/revisions.js'

export interface NamedObject {
  name: string
  id: Oid
}

/**
 * Returns a warning for each name that is an annotated tag. The note then goes on the tag object,
 * but most people mean the commit that the tag points to.
 */
export async function doubtsAboutTags(
  named: readonly NamedObject[],
  revisions: Revisions,
): Promise<string[]> {
  return (await namesOfTags(named, revisions)).map(
    (name) =>
      `${quoted(name)} is an annotated tag, so the note goes on the tag itself, where no log or walk finds it. ` +
      `Name "${name}^{commit}" for its commit.`,
  )
}

/**
 * Throws the error again. If a note was missing and one of the names is an annotated tag, the
 * message gains a hint to name the tag's commit.
 */
export async function blameTags(
  error: unknown,
  names: readonly string[],
  revisions: Revisions,
): Promise<never> {
  if (!hasCode(error, 'no-note')) throw error
  const single = names.filter((name) => !name.includes('..'))
  const ids = await revisions.resolve(single, { mustExist: false })
  const named = ids.map((id, index) => ({ id, name: single[index] ?? id }))
  const [tag] = await namesOfTags(named, revisions)
  if (tag === undefined) throw error
  throw withRemark(
    error,
    `${quoted(tag)} is an annotated tag. Name "${tag}^{commit}" for its commit.`,
  )
}

async function namesOfTags(named: readonly NamedObject[], revisions: Revisions): Promise<string[]> {
  const candidates = named.filter(({ name }) => mayBeTag(name))
  if (candidates.length === 0) return []
  try {
    const commits = await revisions.objects.commitsAtHand(candidates.map(({ id }) => id))
    const commitIds = new Set(commits.map(({ id }) => id))
    const tags: string[] = []
    for (const { name, id } of candidates) {
      if (!commitIds.has(id) && (await revisions.objects.lookUp(id))?.type === 'tag')
        tags.push(name)
    }
    return tags
  } catch (error) {
    // The lookup is only needed for a warning. If the server refuses to send the object, skip the
    // warning instead of failing the command.
    if (error instanceof NotesError) return []
    throw error
  }
}

/**
 * Returns false for branches, and for names such as `v1^{commit}` or `v1~2` that already say which
 * object they mean.
 */
function mayBeTag(name: string): boolean {
  return !/[~^:]|^HEAD$|^refs\/(heads|pull|remotes)\//.test(name)
}
