import { NotesError } from '../base/errors.js'
import { idLength, type ObjectFormat, type Oid } from './objects.js'

export interface TreeItem {
  mode: string
  /**
   * The name has one character for each byte (latin1), so that any name survives and sorts as git
   * sorts it.
   */
  name: string
  id: Oid
}

export const DIRECTORY_MODE = '40000'
export const FILE_MODE = '100644'

export function isDirectory(item: TreeItem): boolean {
  return item.mode === DIRECTORY_MODE || item.mode === `0${DIRECTORY_MODE}`
}

export function isRegularFile(item: TreeItem): boolean {
  return item.mode.length === 6 && item.mode.startsWith('10')
}

export function parseTree(content: Buffer, format: ObjectFormat): TreeItem[] {
  const idBytes = idLength(format) / 2
  const text = content.toString('latin1')
  const items: TreeItem[] = []
  for (let at = 0; at < text.length;) {
    const space = text.indexOf(' ', at)
    const nul = text.indexOf('\0', space)
    const end = nul + 1 + idBytes
    if (space < 0 || nul < 0 || end > text.length) {
      throw new NotesError('corrupt', 'A notes tree is malformed. Check it with "git fsck".')
    }
    const id = content.toString('hex', nul + 1, end)
    items.push({ mode: text.slice(at, space), name: text.slice(space + 1, nul), id })
    at = end
  }
  return items
}

/**
 * Returns the items that each of two trees has and the other lacks. Only those items are parsed.
 */
export function differingItems(
  before: Buffer,
  after: Buffer,
  format: ObjectFormat,
): { before: TreeItem[]; after: TreeItem[] } {
  const [old, now] = [rawItems(before, format), rawItems(after, format)]
  let start = 0
  while (start < old.length && old[start] === now[start]) start++
  let end = 0
  while (start + end < Math.min(old.length, now.length) && old.at(-1 - end) === now.at(-1 - end))
    end++
  const [oldMiddle, nowMiddle] = [
    old.slice(start, old.length - end),
    now.slice(start, now.length - end),
  ]
  const onlyIn = (side: string[], other: string[]): TreeItem[] => {
    const shared = new Set(other)
    const unshared = side.filter((item) => !shared.has(item))
    return parseTree(Buffer.from(unshared.join(''), 'latin1'), format)
  }
  return { before: onlyIn(oldMiddle, nowMiddle), after: onlyIn(nowMiddle, oldMiddle) }
}

function rawItems(content: Buffer, format: ObjectFormat): string[] {
  const text = content.toString('latin1')
  const items: string[] = []
  for (let at = 0; at < text.length;) {
    const nul = text.indexOf('\0', at)
    const end = nul < 0 ? text.length : nul + 1 + idLength(format) / 2
    items.push(text.slice(at, end))
    at = end
  }
  return items
}

export function formatTree(items: readonly TreeItem[]): Buffer {
  const sortKey = (item: TreeItem): string => (isDirectory(item) ? `${item.name}/` : item.name)
  const sorted = items.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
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
