import { NotesError } from '../base/errors.js'
import { idLength, type ObjectFormat, type Oid } from './objects.js'

export interface TreeItem {
  mode: string
  /** One character a byte (latin1), so that any name survives and sorts as git sorts it. */
  name: string
  id: Oid
}

export const DIRECTORY_MODE = '40000'
export const FILE_MODE = '100644'

export function isDirectory(entry: TreeItem): boolean {
  return entry.mode === DIRECTORY_MODE || entry.mode === `0${DIRECTORY_MODE}`
}

export function isRegularFile(entry: TreeItem): boolean {
  return entry.mode.length === 6 && entry.mode.startsWith('10')
}

export function parseTree(content: Buffer, format: ObjectFormat): TreeItem[] {
  const idBytes = idLength(format) / 2
  const text = content.toString('latin1')
  const entries: TreeItem[] = []
  for (let at = 0; at < text.length;) {
    const space = text.indexOf(' ', at)
    const nul = text.indexOf('\0', space)
    const end = nul + 1 + idBytes
    if (space < 0 || nul < 0 || end > text.length) {
      throw new NotesError('corrupt', 'A notes tree is malformed. Check it with "git fsck".')
    }
    const id = content.toString('hex', nul + 1, end)
    entries.push({ mode: text.slice(at, space), name: text.slice(space + 1, nul), id })
    at = end
  }
  return entries
}

/** The entries that each of two trees has and the other lacks. Only these are parsed. */
export function differingItems(
  before: Buffer,
  after: Buffer,
  format: ObjectFormat,
): { before: TreeItem[]; after: TreeItem[] } {
  const [old, now] = [rawEntries(before, format), rawEntries(after, format)]
  let start = 0
  while (start < old.length && old[start] === now[start]) start++
  let end = 0
  while (start + end < Math.min(old.length, now.length) && old.at(-1 - end) === now.at(-1 - end))
    end++
  const [oldRest, nowRest] = [
    old.slice(start, old.length - end),
    now.slice(start, now.length - end),
  ]
  const onlyIn = (one: string[], other: string[]): TreeItem[] => {
    const shared = new Set(other)
    const own = one.filter((entry) => !shared.has(entry))
    return parseTree(Buffer.from(own.join(''), 'latin1'), format)
  }
  return { before: onlyIn(oldRest, nowRest), after: onlyIn(nowRest, oldRest) }
}

function rawEntries(content: Buffer, format: ObjectFormat): string[] {
  const text = content.toString('latin1')
  const entries: string[] = []
  for (let at = 0; at < text.length;) {
    const nul = text.indexOf('\0', at)
    const end = nul < 0 ? text.length : nul + 1 + idLength(format) / 2
    entries.push(text.slice(at, end))
    at = end
  }
  return entries
}

export function formatTree(entries: readonly TreeItem[]): Buffer {
  const sortKey = (entry: TreeItem): string => (isDirectory(entry) ? `${entry.name}/` : entry.name)
  const sorted = entries.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
  let size = 0
  for (const { mode, name, id } of sorted) size += mode.length + name.length + 2 + id.length / 2
  const content = Buffer.allocUnsafe(size)
  let at = 0
  for (const { mode, name, id } of sorted) {
    at += content.write(`${mode} ${name}\0`, at, 'latin1')
    at += content.write(id, at, 'hex')
  }
  return content
}
