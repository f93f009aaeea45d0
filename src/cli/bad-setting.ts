import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Git } from '../git/git.js'
import type { BadStrategySetting } from '../git/notes-settings.js'
import { topOf } from '../git/repository.js'
import { Exit, fatal } from './terminal.js'

const SECTION = /\[([\w.-]+)(?:\s+"((?:\\.|[^"\\\n])*)")?\]/
const COMMENT = /[#;].*/
/** Matches a setting's name and value. A backslash continues the value on the next line. */
const VARIABLE = /([a-z][\w-]*)(?:"(?:\\\r\n|\\[^]|[^"\\\n])*"|\\\r\n|\\[^]|[^"\\\n#;])*/
const TOKEN = new RegExp([SECTION, COMMENT, VARIABLE].map(({ source }) => source).join('|'), 'gi')

/** Returns git's own error for a bad strategy setting, which names the file and the line. */
export async function explainBadSetting(error: BadStrategySetting, git: Git): Promise<Exit> {
  const { key } = error
  const listedKey = key.replace(/[^.]*$/, (name) => name.toLowerCase())
  const listing = (await git.run(['config', '--list', '--show-origin', '-z'])).stdout.toString()
  const setting = [...listing.matchAll(/([^\0]*)\0([^\0\n]*)(?:\n([^\0]*))?\0/g)].findLast(
    ([, , name]) => name === listedKey,
  )
  if (!setting) return fatal(error.message)
  const [, origin = '', , value] = setting
  const cause =
    value === undefined ? `missing value for '${key}'` : `unknown notes merge strategy ${value}`
  if (!origin.startsWith('file:'))
    return new Exit(
      128,
      `error: ${cause}\nfatal: unable to parse '${key}' from command-line config`,
    )

  const file = origin.slice('file:'.length)
  // Git gives the config file's path relative to the top of the working tree.
  const path = resolve(await topOf(git), file)
  if (!existsSync(path)) return fatal(error.message)
  const line = lastLineOf(listedKey, readFileSync(path, 'utf8'))
  return new Exit(
    128,
    `error: ${cause}\nfatal: bad config variable '${key}' in file '${file}' at line ${line}`,
  )
}

/**
 * Returns the number of the line on which the key's last value ends. The config file is parsed here
 * because no git command prints that number.
 */
function lastLineOf(key: string, text: string): number {
  let section = ''
  let end = 0
  for (const token of text.matchAll(TOKEN)) {
    const [whole, heading, subsection, name] = token
    if (heading !== undefined) {
      section = heading.toLowerCase()
      if (subsection !== undefined) section += `.${subsection.replace(/\\(.)/g, '$1')}`
    } else if (name !== undefined && `${section}.${name.toLowerCase()}` === key) {
      end = token.index + whole.length
    }
  }
  return text.slice(0, end).split('\n').length
}
