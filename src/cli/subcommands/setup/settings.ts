import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { GitConfig } from '../../../git/config.js'
import { asLines, GitError, type ConfigEntry, type Git } from '../../../git/git.js'
import { noHooks } from '../../../git/hooks.js'
import { defaultNotesRef } from '../../../git/notes-settings.js'
import type { Repository } from '../../../git/repository.js'
import { ALL_NOTES_REFS, METRICS_REF, NOTES_PREFIX } from '../../../notes/ref-names.js'
import { addedSettings, RECORD } from '../../travel/added-settings.js'
import { chosenRemote, FETCHED_PREFIX, NOTES_REFSPEC } from '../../travel/chosen-remote.js'
import { HOOK_NAME, hookScript } from '../../travel/hook-script.js'
import { textAt } from '../../travel/hook-site.js'
import { OWN_FOLDER } from '../../travel/shared-refs.js'

/** The settings that need no undoing one by one stand in a file of ours, which the clone's include. */
const INCLUDED = `${OWN_FOLDER}/config`
/** Of what setup leaves in a clone, as docs/formats.md describes it. */
const VERSION = 2

/** Brings the clone's settings to what notes need, and returns whether that has changed them. */
export async function applySettings(
  { git, config }: Repository,
  commonDir: string,
  remote: string | undefined,
  { holdsHook }: { holdsHook: boolean },
): Promise<boolean> {
  const path = join(commonDir, INCLUDED)
  const text = includedSettings(defaultNotesRef(config, {}), holdsHook)
  const isFileNew = textAt(path) !== text
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)

  const outdated = addedSettings(config).filter(([, value]) => value === ALL_NOTES_REFS)
  for (const entry of outdated) await takeOut(git, entry)
  const wanted: ConfigEntry[] = ['notes.rewrite.amend', 'notes.rewrite.rebase']
    .filter((key) => config.isOff(key))
    .map((key) => [key, 'true'])
  if (!config.all('include.path').includes(INCLUDED)) wanted.push(['include.path', INCLUDED])
  for (const [key, value] of wanted) {
    await git.output(['config', '--local', '--add', RECORD, `${key}=${value}`])
    await git.output(['config', '--local', '--add', key, value])
  }
  const isRemoteNew = remote !== undefined && remote !== chosenRemote(config)
  if (isRemoteNew) {
    await removeRefspec(git, config)
    await git.output(['config', '--local', '--add', `remote.${remote}.fetch`, NOTES_REFSPEC])
  }
  return isFileNew || isRemoteNew || outdated.length + wanted.length > 0
}

/** Takes out what either form of setup has added, and returns what it changed. */
export async function removeSettings({ git, config }: Repository): Promise<string[]> {
  const added = addedSettings(config)
  for (const entry of added) await takeOut(git, entry)
  const remote = chosenRemote(config)
  await removeRefspec(git, config)
  const refspecs = remote === undefined ? [] : [[`remote.${remote}.fetch`, NOTES_REFSPEC]]
  return [...added, ...refspecs].map((entry) => `Removed the setting ${entry.join(' = ')}.`)
}

async function takeOut(git: Git, [key, value]: ConfigEntry): Promise<void> {
  await unset(git, key, value)
  await unset(git, RECORD, `${key}=${value}`)
}

/** With the refs that it has fetched. The notes in them have been merged. */
async function removeRefspec(git: Git, config: GitConfig): Promise<void> {
  const remote = chosenRemote(config)
  if (remote !== undefined) await unset(git, `remote.${remote}.fetch`, NOTES_REFSPEC)
  const deletions = await git.output(['for-each-ref', '--format=delete %(refname)', FETCHED_PREFIX])
  if (deletions.length > 0)
    await git.with({ config: noHooks(config) }).output(['update-ref', '--stdin'], deletions)
}

async function unset(git: Git, key: string, value: string): Promise<void> {
  const args = ['config', '--local', '--fixed-value', '--unset-all', key, value]
  const result = await git.run(args)
  // One that the person has taken out already is no failure.
  const IS_NOT_SET = 5
  if (result.code !== 0 && result.code !== IS_NOT_SET) throw new GitError(args, result)
}

function includedSettings(defaultRef: string, holdsHook: boolean): string {
  const hook = [
    '[hook "gnotes"]',
    `\tevent = ${HOOK_NAME}`,
    `\tcommand = ${asValue(`gnotes_hook() {\n${hookScript()}}; gnotes_hook`)}`,
  ]
  return asLines([
    '# Written by "gnotes setup", which will write it again.',
    '[gnotes]',
    `\tversion = ${VERSION}`,
    '[notes]',
    `\trewriteRef = ${asValue(asGlob(defaultRef))}`,
    `\t# Every notes ref but ${METRICS_REF}.`,
    ...globsForAllBut(METRICS_REF).map((glob) => `\tdisplayRef = ${glob}`),
    ...(holdsHook ? hook : []),
  ])
}

/** Git warns of a ref that does not exist yet, and not of a glob that matches nothing. */
function asGlob(ref: string): string {
  return `${ref.slice(0, -1)}[${ref.slice(-1)}]`
}

/** Git's globs cannot leave a name out, so these match each way to differ from it. Refs below it stay out. */
function globsForAllBut(ref: string): string[] {
  const globs: string[] = []
  for (let end = NOTES_PREFIX.length; end <= ref.length; end++) {
    const start = ref.slice(0, end)
    globs.push(`${start}[!${ref[end] ?? '/'}]*`)
    if (end > NOTES_PREFIX.length && end < ref.length) globs.push(asGlob(start))
  }
  return globs
}

function asValue(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
}
