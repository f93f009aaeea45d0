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
import { defaultRemote } from './chosen-remote.js'
import { replaceFile, SHARED_REFS } from './own-files.js'

const AMENDED = "Notes added by 'git commit --amend'"
const REBASED = "Notes added by 'git notes copy'"
const RECEIVED = /^(?:notes: Merged notes from the remote|fetch|pull)/

interface Stored {
  /** For each notes ref, this holds the last tip that the remote was seen to have. */
  tips: Record<string, Oid | undefined>
  /** The refs that were left out of the last push, and about which the hook has already warned. */
  told: string[]
  /**
   * The Unix time at which the clone was upgraded from version 1 of setup. Until then, every amend
   * and rebase copied the notes of all refs.
   */
  rewroteAllUntil?: number | undefined
}

/**
 * Remembers which notes the clone has shared with its chosen remote, so that a push does not bring
 * back a notes ref that was deleted or rewritten there.
 */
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

  /** Returns the reason to leave this ref out of a push that does not name it, if there is one. */
  readonly holdBack = async ({
    ref,
    from,
    to,
  }: RefUpdate & { to: Oid }): Promise<string | undefined> => {
    const remote = shellWord(this.remote)
    const choice = (keep: string): string =>
      `\n  To drop your copy: git update-ref -d ${shellWord(ref)}${from ? ` && gnotes fetch --ref ${shellWord(ref)}` : ''}` +
      `\n  To ${keep}: gnotes sync --ref ${shellWord(ref)} ${remote}`
    if (await this.wasDeletedOrRewritten(ref, to, from))
      return `${ref} was ${from ? 'rewritten' : 'deleted'} on ${this.remote}, so yours is not sent.${choice('restore it')}`
    if (await this.hasUnaskedCopies(ref, to, from))
      return `${ref} is not sent, as git has copied notes in it to commits that were amended or rebased.${choice('send it anyway')}`
    return undefined
  }

  /**
   * Remembers these tips of the remote, which have been merged here. A ref that was deleted or
   * rewritten on the remote keeps its old tip, so that it is still held back.
   */
  async remember(remoteTips: Refs): Promise<void> {
    const ours = await this.local.list([ALL_NOTES_REFS])
    for (const [ref, theirs] of remoteTips) {
      if (!(await this.wasDeletedOrRewritten(ref, ours.get(ref), theirs)))
        this.stored.tips[ref] = theirs
    }
    this.save()
  }

  wasMerged(ref: string, tip: Oid): boolean {
    return this.stored.tips[ref] === tip
  }

  /**
   * Stores these refs as warned about, and returns those that the last push did not leave out. This
   * way the hook warns about each ref only once.
   */
  rememberLeftOut(leftOut: readonly LeftOut[]): LeftOut[] {
    const news = leftOut.filter(({ ref }) => !this.stored.told.includes(ref))
    this.stored.told = leftOut.map(({ ref }) => ref)
    this.save()
    return news
  }

  /** Forgets all about the remote. Setup calls this when it chooses another remote. */
  forget(): void {
    Object.assign(this.stored, { tips: {}, told: [] })
    this.save()
  }

  markUpgradeFromVersion1(): void {
    this.stored.rewroteAllUntil = Math.floor(Date.now() / 1000)
    this.save()
  }

  private async wasDeletedOrRewritten(
    ref: string,
    ours: Oid | undefined,
    theirs: Oid | undefined,
  ): Promise<boolean> {
    const { history } = this.local
    const shared = this.stored.tips[ref]
    if (shared === undefined) return theirs === undefined && (await this.wasReceived(ref))
    return !(await history.contains(theirs, shared)) && (await history.contains(ours, shared))
  }

  /**
   * Returns whether the reflog shows that the ref was ever fetched, for a ref with no remembered
   * tip. The reflog names no remote, so the ref is assumed to have come from the default remote.
   */
  private async wasReceived(ref: string): Promise<boolean> {
    const { git, config } = this.local.repository
    if (this.remote !== defaultRemote(config)) return false
    const reflogMessages = await git.lines([
      'log',
      '--walk-reflogs',
      '--no-show-signature',
      '--format=%gs',
      ref,
      '--',
    ])
    return reflogMessages.some((message) => RECEIVED.test(message))
  }

  /**
   * Returns whether the ref has unsent notes that git copied in an amend or a rebase only because
   * version 1 of setup made it copy all refs. Copies are wanted in the default ref, and in refs
   * that the person has named in `notes.rewriteRef`.
   */
  private async hasUnaskedCopies(
    ref: string,
    ours: Oid,
    theirs: Oid | undefined,
  ): Promise<boolean> {
    const { history, repository } = this.local
    const { config } = repository
    const isVersion1 = rewritesAllRefs(config)
    const named = config
      .all('notes.rewriteRef')
      .filter((glob) => !isVersion1 || glob !== ALL_NOTES_REFS)
    const until = isVersion1 ? Infinity : this.stored.rewroteAllUntil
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
