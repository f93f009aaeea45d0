import type { Git } from './git.js'

/** Settings such as an editor are shell commands. As an alias, git runs one in its own shell on every platform. */
export function viaShell(git: Git, command: string): { git: Git; args: string[] } {
  return {
    git: git.with({ config: [['alias.gnotes-shell', `!${command}`]] }),
    args: ['gnotes-shell'],
  }
}
