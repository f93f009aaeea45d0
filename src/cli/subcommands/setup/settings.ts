import type { GitConfig } from '../../../git/config.js'
import { GitError, type SettingPair, type Git } from '../../../git/git.js'
import { noHooks } from '../../../git/hooks.js'
import type { Repository } from '../../../git/repository.js'
import { ALL_NOTES_REFS } from '../../../notes/ref-names.js'
import { addedSettings, ADDED_SETTINGS_KEY } from '../../travel/added-settings.js'
import { chosenRemote, FETCHED_PREFIX, NOTES_REFSPEC } from '../../travel/chosen-remote.js'
import { writeIncludedSettings } from '../../travel/included-settings.js'
import { INCLUDED_SETTINGS } from '../../travel/own-files.js'

/** Adds the settings that notes need to the clone, and returns whether any setting has changed. */
export async function applySettings(
  { git, config }: Repository,
  commonDir: string,
  remote: string | undefined,
  { holdsHook }: { holdsHook: boolean },
): Promise<boolean> {
  const isFileNew = writeIncludedSettings(config, commonDir, { holdsHook })

  const outdated = addedSettings(config).filter(([, value]) => value === ALL_NOTES_REFS)
  for (const setting of outdated) await removeAddedSetting(git, setting)
  const wanted: SettingPair[] = ['notes.rewrite.amend', 'notes.rewrite.rebase']
    .filter((key) => config.isOff(key))
    .map((key) => [key, 'true'])
  if (!config.all('include.path').includes(INCLUDED_SETTINGS))
    wanted.push(['include.path', INCLUDED_SETTINGS])
  for (const [key, value] of wanted) {
    await git.output(['config', '--local', '--add', ADDED_SETTINGS_KEY, `${key}=${value}`])
    await git.output(['config', '--local', '--add', key, value])
  }
  const isRemoteNew = remote !== undefined && remote !== chosenRemote(config)
  if (isRemoteNew) {
    await removeRefspec(git, config)
    await git.output(['config', '--local', '--add', `remote.${remote}.fetch`, NOTES_REFSPEC])
  }
  return isFileNew || isRemoteNew || outdated.length + wanted.length > 0
}

/** Removes the settings that any version of setup has added, and returns a line for each. */
export async function removeSettings({ git, config }: Repository): Promise<string[]> {
  const added = addedSettings(config)
  for (const setting of added) await removeAddedSetting(git, setting)
  const remote = chosenRemote(config)
  await removeRefspec(git, config)
  const refspecs = remote === undefined ? [] : [[`remote.${remote}.fetch`, NOTES_REFSPEC]]
  return [...added, ...refspecs].map((setting) => `Removed the setting ${setting.join(' = ')}.`)
}

async function removeAddedSetting(git: Git, [key, value]: SettingPair): Promise<void> {
  await unset(git, key, value)
  await unset(git, ADDED_SETTINGS_KEY, `${key}=${value}`)
}

/**
 * Removes the fetch refspec that `gnotes setup` added, and the refs under refs/gnotes/fetched/ that
 * it filled. Their notes have already been merged into refs/notes/.
 */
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
  // Git exits with 5 if the person has removed the setting already, which is no failure.
  const IS_NOT_SET = 5
  if (result.code !== 0 && result.code !== IS_NOT_SET) throw new GitError(args, result)
}
