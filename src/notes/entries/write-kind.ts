import { subjectOf, type Commit } from '../commit-format.js'

/**
 * The kinds of thing that a notes commit can do. docs/reference/formats.md says how a commit's
 * message shows its kind.
 */
const KINDS = [
  'append',
  'replace',
  'edit',
  'remove',
  'prune',
  'undo',
  'track',
  'copy',
  'merge',
] as const
export type WriteKind = (typeof KINDS)[number] | 'unknown'

const WRITING_KINDS: readonly WriteKind[] = ['append', 'replace', 'edit', 'track', 'unknown']

const KIND_TRAILER = /^Notes-Kind: (\S+)$/gm
const SUBJECT_WITH_COMMAND = /^Notes (?:added|removed|taken back) by '(.+)'$/

const KIND_BY_COMMAND: ReadonlyMap<string | undefined, WriteKind> = new Map([
  ['git notes append', 'append'],
  ['git notes add', 'replace'],
  ['git notes edit', 'edit'],
  ['git notes remove', 'remove'],
  ['git notes prune', 'prune'],
  ['--undo', 'undo'],
  ['gnotes track', 'track'],
  ['gnotes import', 'track'],
  ['git notes copy', 'copy'],
  ['git commit --amend', 'copy'],
  ['git rebase', 'copy'],
])

export function kindOf({ parents, message }: Pick<Commit, 'parents' | 'message'>): WriteKind {
  return parents.length > 1 ? 'merge' : kindInMessage(message)
}

/**
 * Whether a commit of this kind may add new text. The other kinds only move or remove earlier text.
 */
export function writesOwnText(kind: WriteKind): boolean {
  return WRITING_KINDS.includes(kind)
}

export function kindInMessage(message: string): WriteKind {
  // Take the last `Notes-Kind` trailer. We add ours below the text of the `commit-message` input,
  // and that text may contain such a line too.
  const named = [...message.matchAll(KIND_TRAILER)].at(-1)?.[1]
  if (named !== undefined) return KINDS.find((kind) => kind === named) ?? 'unknown'
  const command = SUBJECT_WITH_COMMAND.exec(subjectOf({ message }))?.[1]
  return KIND_BY_COMMAND.get(command) ?? 'unknown'
}

/**
 * Makes a notes commit's message show what the commit does, such as `append` or `copy`. If the
 * wording already shows that, as in git's standard messages, it is returned unchanged. Otherwise a
 * `Notes-Kind` trailer is added.
 */
export function withKind(message: string, kind: WriteKind): string {
  return kindInMessage(message) === kind ? message : `${message.trim()}\n\nNotes-Kind: ${kind}\n`
}
