import { createHash } from 'node:crypto'
import { deflateSync } from 'node:zlib'
import type { ObjectFormat, ObjectType } from '../notes/objects.js'

export interface GitObject {
  type: ObjectType
  content: Buffer
}

const TYPE_CODES = { commit: 1, tree: 2, blob: 3, tag: 4 }

/**
 * Builds a version 2 pack without deltas, which lets one git process take any number of objects.
 */
export function formatPack(objects: readonly GitObject[], format: ObjectFormat): Buffer {
  const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0')
  header.writeUInt32BE(objects.length, 8)
  const packed = objects.flatMap((object) => [objectHeader(object), compress(object.content)])
  const body = Buffer.concat([header, ...packed])
  return Buffer.concat([body, createHash(format).update(body).digest()])
}

export function compress(content: Buffer): Buffer {
  // By default zlib allocates 16 kB for each result, which wastes much memory on thousands of small
  // objects.
  return deflateSync(content, { level: 1, chunkSize: content.length + 128 })
}

function objectHeader({ type, content }: GitObject): Buffer {
  const bytes: number[] = []
  let byte = (TYPE_CODES[type] << 4) | (content.length & 0x0f)
  for (let size = content.length >>> 4; size > 0; size >>>= 7) {
    bytes.push(byte | 0x80)
    byte = size & 0x7f
  }
  return Buffer.from([...bytes, byte])
}
