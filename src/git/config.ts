import { NO_REPOSITORY, type Git } from './git.js'
import { nowhere } from './programs.js'

export interface Setting {
  scope: string
  /** The key, with its section and name in lower case and its subsection as written. */
  key: string
  /** The value, or undefined for a key that is written without `=`. */
  value: string | undefined
}

/** Git's configuration, read with one process. */
export class GitConfig {
  private constructor(readonly settings: readonly Setting[]) {}

  static async read(git: Git): Promise<GitConfig> {
    // If GIT_CONFIG is set, `git config` reads only that file, unlike every other git command.
    const reader = git.with({ env: { GIT_CONFIG: undefined } })
    const fields = (await reader.output(['config', '--list', '--show-scope', '-z']))
      .toString()
      .split('\0')
    const settings: Setting[] = []
    for (let index = 0; index + 1 < fields.length; index += 2) {
      const [key = '', ...value] = (fields[index + 1] ?? '').split('\n')
      const scope = fields[index] ?? ''
      settings.push({ scope, key, value: value.length > 0 ? value.join('\n') : undefined })
    }
    return new GitConfig(settings)
  }

  /** Reads the configuration that applies outside any repository. */
  static readGlobal(git: Git): Promise<GitConfig> {
    return GitConfig.read(git.with({ env: { ...NO_REPOSITORY, GIT_DIR: nowhere() } }))
  }

  all(key: string): string[] {
    const wanted = key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase())
    return this.settings
      .filter((setting) => setting.key === wanted)
      .map(({ value }) => value ?? 'true')
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1)
  }

  /** Whether the key is set to one of git's words for false. */
  isOff(key: string): boolean {
    return /^(?:false|no|off|0|)$/i.test(this.get(key) ?? 'true')
  }

  isOn(key: string): boolean {
    return this.get(key) !== undefined && !this.isOff(key)
  }

  /**
   * Returns all settings of the form `<section>.<subsection>.<name>`, in order. Give `section` and
   * `name` in lower case.
   */
  subsections(section: string, name: string): { subsection: string; value: string }[] {
    return this.settings.flatMap(({ key, value = 'true' }) => {
      const [, first, subsection = '', last] = /^([^.]*)\.(.*)\.([^.]*)$/s.exec(key) ?? []
      return first === section && last === name ? [{ subsection, value }] : []
    })
  }
}
