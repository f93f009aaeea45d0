import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Git } from '../git/git.js'
import type { BadStrategySetting } from '../git/notes-settings.js'
import { topOf } from '../git/repository.js'
import { Exit, fatal } from './terminal.js'

const SECTION = /\[([\w.-]+)(?:\s+"((?:\\.|[^"\\\n])*)")?\]/
const COMMENT = /[#;].*/
/** A name and its value, which a backslash continues on the next line. */
const VARIABLE = /([a-z][\w-]*)(?:"(?:\\\r\n|\\[^]|[^"\\\n])*"|\\\r\n|\\[^]|[^"\\\n#;])*/
const TOKEN = new RegExp([SECTION, COMMENT, VARIABLE].map(({ source }) => source).join('|'), 'gi')

/** Tells of the setting as git does, with the file and line that it stands in. */
export async function explainBadSetting(error: BadStrategySetting, git: Git): Promise<Exit> {
  const { key } = error
  const listedKey = key.replace(/[^.]*$/, (name) => name.toLowerCase())
  const listing = (await git.run(['config', '--list', '--show-origin', '-z'])).stdout.toString()
  const found = [...listing.matchAll(/([^\0]*)\0([^\0\n]*)(?:\n([^\0]*))?\0/g)].findLast(
    (entry) => entry[2] === listedKey,
  )
  if (!found) return fatal(error.message)
  const [, origin = '', , value] = found
  const cause =
    value === undefined ? `missing value for '${key}'` : `unknown notes merge strategy ${value}`
  if (!origin.startsWith('file:'))
    return new Exit(
      128,
      `error: ${cause}\nfatal: unable to parse '${key}' from command-line config`,
    )

  const file = origin.slice('file:'.length)
  // Git names the file from the top of the working tree.
  const path = resolve(await topOf(git), file)
  if (!existsSync(path)) return fatal(error.message)
  const line = lastLineOf(listedKey, readFileSync(path, 'utf8'))
  return new Exit(
    128,
    `error: ${cause}\nfatal: bad config variable '${key}' in file '${file}' at line ${line}`,
  )
}

/** The line on which the key's last value ends. No command of git prints it. */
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
