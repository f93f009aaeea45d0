import type { ConfigEntry, Git } from './git.js'

export interface Setting {
  scope: string
  /** Section and name in lower case, a subsection as written. */
  key: string
  /** Undefined for a key without `=`. */
  value: string | undefined
}

/** What decides how a remote is reached and how commits are signed. */
const PORTABLE =
  /^(?:http|credential|url|ssh|protocol|gpg)\.|^(?:core\.(?:sshcommand|askpass|gitproxy)|user\.signingkey)$/

/** Git's configuration, read with one process. */
export class GitConfig {
  private constructor(readonly settings: readonly Setting[]) {}

  static async read(git: Git): Promise<GitConfig> {
    const fields = (await git.output(['config', '--list', '--show-scope', '-z']))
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

  all(key: string): string[] {
    const wanted = key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase())
    return this.settings
      .filter((setting) => setting.key === wanted)
      .map(({ value }) => value ?? 'true')
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1)
  }

  /** The repository's own settings that a scratch repository needs too. */
  portable(): ConfigEntry[] {
    return this.settings
      .filter(({ scope, key }) => (scope === 'local' || scope === 'worktree') && PORTABLE.test(key))
      .map(({ key, value }) => [key, value ?? 'true'])
  }

  /** Whether `insteadOf` or `pushInsteadOf` sends this URL somewhere else. */
  rewrites(url: string): boolean {
    return this.settings.some(
      ({ key, value }) => /^url\..*\.(?:push)?insteadof$/.test(key) && url.startsWith(value ?? ''),
    )
  }
}
