import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf, NotesError } from '../../base/errors.js'
import { shellWord } from '../../base/shell-word.js'
import type { LeftOut } from '../../commands/fetch.js'
import { defaultNotesRef } from '../../git/notes-settings.js'
import type { Refs, RefUpdate } from '../../git/transport/transport.js'
import { subjectOf, type Commit } from '../../notes/commit-format.js'
import type { Oid } from '../../notes/objects.js'
import { ALL_NOTES_REFS, refMatcher } from '../../notes/ref-names.js'
import type { LocalStore } from '../../store/local-store.js'
import { rewritesAllRefs } from './added-settings.js'
import { ownRemote } from './chosen-remote.js'
import { replaceFile, SHARED_REFS } from './own-files.js'

const AMENDED = "Notes added by 'git commit --amend'"
const REBASED = "Notes added by 'git notes copy'"
const RECEIVED = /^(?:notes: Merged notes from the remote|fetch|pull)/

interface Stored {
  /** For each notes ref, the last tip that the remote was seen to have. */
  tips: Record<string, Oid | undefined>
  /** The refs that are left out, and of which a hook has told. */
  told: string[]
  /** In seconds: when a clone left the first form, in which every rebase copied all notes. */
  rewroteAllUntil?: number | undefined
}

/** What a clone remembers of its chosen remote, so that it does not bring back what was taken out there. */
export class SharedRefs {
  private readonly stored: Stored

  static async open(local: LocalStore, remote: string): Promise<SharedRefs> {
    return new SharedRefs(local, remote, join(await local.repository.commonDir(), SHARED_REFS))
  }

  private constructor(
    private readonly local: LocalStore,
    private readonly remote: string,
    private readonly path: string,
  ) {
    this.stored = existsSync(path) ? parseStored(path) : { tips: {}, told: [] }
  }

  /** Why this ref is not sent unless it is named, if there is a reason. */
  readonly holdBack = async ({
    ref,
    from,
    to,
  }: RefUpdate & { to: Oid }): Promise<string | undefined> => {
    const remote = shellWord(this.remote)
    const choice = (keep: string): string =>
      `\n  To drop your copy: git update-ref -d ${shellWord(ref)}${from ? ` && gnotes fetch --ref ${shellWord(ref)}` : ''}` +
      `\n  To ${keep}: gnotes sync --ref ${shellWord(ref)} ${remote}`
    if (await this.wasTakenOut(ref, to, from))
      return `${ref} was ${from ? 'rewritten' : 'deleted'} on ${this.remote}, so yours is not sent.${choice('restore it')}`
    if (await this.hasUnaskedCopies(ref, to, from))
      return `${ref} is not sent, as git has copied notes in it to commits that were amended or rebased.${choice('send it anyway')}`
    return undefined
  }

  /** Takes note of tips that the remote has, and that are merged here. */
  async remember(remoteTips: Refs): Promise<void> {
    const ours = await this.local.list([ALL_NOTES_REFS])
    for (const [ref, theirs] of remoteTips) {
      if (!(await this.wasTakenOut(ref, ours.get(ref), theirs))) this.stored.tips[ref] = theirs
    }
    this.save()
  }

  wasMerged(ref: string, tip: Oid): boolean {
    return this.stored.tips[ref] === tip
  }

  /** Those that are news since the last push. A hook says each thing once. */
  untold(leftOut: readonly LeftOut[]): LeftOut[] {
    const news = leftOut.filter(({ ref }) => !this.stored.told.includes(ref))
    this.stored.told = leftOut.map(({ ref }) => ref)
    this.save()
    return news
  }

  /** For notes that go to another remote from now on. */
  forget(): void {
    Object.assign(this.stored, { tips: {}, told: [] })
    this.save()
  }

  leaveFirstForm(): void {
    this.stored.rewroteAllUntil = Math.floor(Date.now() / 1000)
    this.save()
  }

  private async wasTakenOut(
    ref: string,
    ours: Oid | undefined,
    theirs: Oid | undefined,
  ): Promise<boolean> {
    const { history } = this.local
    const shared = this.stored.tips[ref]
    if (shared === undefined) return theirs === undefined && (await this.wasReceived(ref))
    return !(await history.contains(theirs, shared)) && (await history.contains(ours, shared))
  }

  /** For a ref that came before we remembered any. The reflog names no remote, so it is taken for the clone's own. */
  private async wasReceived(ref: string): Promise<boolean> {
    const { git, config } = this.local.repository
    if (this.remote !== ownRemote(config)) return false
    const subjects = await git.lines([
      'log',
      '--walk-reflogs',
      '--no-show-signature',
      '--format=%gs',
      ref,
      '--',
    ])
    return subjects.some((subject) => RECEIVED.test(subject))
  }

  /** Those that git made under the first form. Only the default ref, and named ones, were to follow. */
  private async hasUnaskedCopies(
    ref: string,
    ours: Oid,
    theirs: Oid | undefined,
  ): Promise<boolean> {
    const { history, repository } = this.local
    const { config } = repository
    const isFirstForm = rewritesAllRefs(config)
    const named = config
      .all('notes.rewriteRef')
      .filter((one) => !isFirstForm || one !== ALL_NOTES_REFS)
    const until = isFirstForm ? Infinity : this.stored.rewroteAllUntil
    if (until === undefined || refMatcher([defaultNotesRef(config, {}), ...named])(ref))
      return false
    const isCopy = (commit: Commit): boolean =>
      commit.committer.time <= until && [AMENDED, REBASED].includes(subjectOf(commit))
    return (await history.range(theirs, ours)).some(isCopy)
  }

  private save(): void {
    replaceFile(this.path, `${JSON.stringify(this.stored, null, 2)}\n`)
  }
}

function parseStored(path: string): Stored {
  try {
    const { tips, told, rewroteAllUntil } = JSON.parse(readFileSync(path, 'utf8')) as Stored
    return { tips: { ...tips }, told: [...told], rewroteAllUntil }
  } catch (error) {
    throw new NotesError(
      'corrupt',
      `Cannot read ${path}: ${messageOf(error)}. Remove it; it holds no notes.`,
    )
  }
}
