import { NotesError } from './errors.js'
import { idLength, type ObjectFormat, type Oid } from './objects.js'

export interface TreeEntry {
  mode: string
  /** One character a byte (latin1), so that any name survives and sorts as git sorts it. */
  name: string
  id: Oid
}

export const DIRECTORY_MODE = '40000'
export const FILE_MODE = '100644'

export function isDirectory(entry: TreeEntry): boolean {
  return entry.mode === DIRECTORY_MODE || entry.mode === `0${DIRECTORY_MODE}`
}

export function isRegularFile(entry: TreeEntry): boolean {
  return entry.mode.length === 6 && entry.mode.startsWith('10')
}

export function parseTree(content: Buffer, format: ObjectFormat): TreeEntry[] {
  const idBytes = idLength(format) / 2
  const text = content.toString('latin1')
  const entries: TreeEntry[] = []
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

export function formatTree(entries: readonly TreeEntry[]): Buffer {
  const sortKey = (entry: TreeEntry): string => (isDirectory(entry) ? `${entry.name}/` : entry.name)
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
