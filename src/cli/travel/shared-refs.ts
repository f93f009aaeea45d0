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
  /** For each notes ref, the commit that it pointed to on the remote when it was last synced. */
  tips: Record<string, Oid | undefined>
  /** The refs that were left out of the last push, and about which the hook has already warned. */
  told: string[]
  /**
   * The Unix time at which the clone was upgraded from version 1 of `gnotes setup`. That version
   * made git copy the notes of all refs to each amended or rebased commit.
   */
  rewroteAllUntil?: number | undefined
}

/**
 * Remembers which commit each notes ref had on the remote at the last sync. This keeps a push from
 * bringing back a notes ref that has since been deleted or rewritten there.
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

  /**
   * Returns a warning if this notes ref should not be pushed, for example because it was deleted on
   * the remote. The check is skipped when the user asks for the ref by name, with `--ref`.
   */
  readonly holdBack = async ({
    ref,
    from,
    to,
  }: RefUpdate & { to: Oid }): Promise<string | undefined> => {
    const remote = shellWord(this.remote)
    const choice = (keep: string): string =>
      `\n  To drop your copy: git update-ref -d ${shellWord(ref)}${from ? ` && gnotes fetch --ref ${shellWord(ref)}` : ''}` +
      `\n  To ${keep}: gnotes sync --ref ${shellWord(ref)} ${remote}`
    if (await this.wasDeletedOrRewritten(ref, to, from)) {
      return (
        `${ref} was ${from ? 'rewritten' : 'deleted'} on ${this.remote}, so yours is not sent.${choice('restore it')}` +
        '\n  If that was done to remove a secret, drop your copy. Restoring it would publish the secret again.'
      )
    }
    if (await this.hasUnaskedCopies(ref, to, from))
      return `${ref} is not sent, as git has copied notes in it to commits that were amended or rebased.${choice('send it anyway')}`
    return undefined
  }

  /**
   * Records the commit of each of the remote's notes refs, after a merge into this clone. A ref
   * that was deleted or rewritten on the remote keeps its old record, which is how later pushes
   * know to skip the outdated local ref.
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
   * Records the notes refs that this push has skipped, and returns those that the previous push did
   * not skip. This way the hook warns about each skipped ref only once.
   */
  rememberLeftOut(leftOut: readonly LeftOut[]): LeftOut[] {
    const news = leftOut.filter(({ ref }) => !this.stored.told.includes(ref))
    this.stored.told = leftOut.map(({ ref }) => ref)
    this.save()
    return news
  }

  /**
   * Clears the record of the remote's notes refs. `gnotes setup` calls this when it switches
   * remotes.
   */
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
    if (ours === undefined || ours === theirs) return false
    const shared = this.stored.tips[ref] ?? (await this.lastFetchedByGit(ref))
    if (shared === undefined) return theirs === undefined && (await this.wasReceived(ref))
    return !(await history.contains(theirs, shared)) && (await history.contains(ours, shared))
  }

  /**
   * Returns the commit that a plain `git fetch` from this remote last put in the ref. That is how a
   * clone has got its notes before `gnotes setup`, when nothing was recorded in `stored.tips` yet.
   */
  private async lastFetchedByGit(ref: string): Promise<Oid | undefined> {
    return (await this.reflogOf(ref)).find(({ message }) => this.isFetchFromRemote(message))?.commit
  }

  /** A reflog message starts with the command as it was typed: `fetch -q origin: storing ref`. */
  private isFetchFromRemote(message: string): boolean {
    const { config } = this.local.repository
    const [typed = ''] = message.split(': ')
    const [command, ...words] = typed.split(' ')
    if (command !== 'fetch' && command !== 'pull') return false
    const names = words.filter((word) => !word.startsWith('-'))
    if (names.length === 0) return this.remote === defaultRemote(config)
    const url = config.get(`remote.${this.remote}.url`)
    return names.some((name) => name === this.remote || name === url)
  }

  /**
   * Returns whether the ref's reflog shows that it was ever fetched from this remote. It is the
   * last resort for a ref that `stored.tips` lacks. The reflog may name no remote, so every fetch is
   * assumed to have come from the clone's default remote, usually `origin`.
   */
  private async wasReceived(ref: string): Promise<boolean> {
    if (this.remote !== defaultRemote(this.local.repository.config)) return false
    return (await this.reflogOf(ref)).some(({ message }) => RECEIVED.test(message))
  }

  /** Lists the updates of a ref in this clone, newest first. */
  private async reflogOf(ref: string): Promise<{ commit: Oid; message: string }[]> {
    const lines = await this.local.repository.git.lines([
      'log',
      '--walk-reflogs',
      '--no-show-signature',
      '--format=%H %gs',
      ref,
      '--',
    ])
    return lines.map((line) => {
      const end = line.indexOf(' ')
      return { commit: line.slice(0, end), message: line.slice(end + 1) }
    })
  }

  /**
   * Returns whether the ref has unpushed notes that git copied to an amended or rebased commit
   * without the user asking for it. Version 1 of `gnotes setup` turned such copying on for all
   * refs. It is only wanted in the default notes ref, and in refs that the user put in
   * `notes.rewriteRef`.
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
