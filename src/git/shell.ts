import type { Git } from './git.js'

/**
 * Returns a git and the arguments with which it runs a shell command, such as the user's editor.
 * The command is defined as an alias, because git runs an alias in its own shell on every platform.
 */
export function viaShell(git: Git, command: string): { git: Git; args: string[] } {
  return {
    git: git.with({ config: [['alias.gnotes-shell', `!${command}`]] }),
    args: ['gnotes-shell'],
  }
}
