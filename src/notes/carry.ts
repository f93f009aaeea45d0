import { formatLike, isDocument, structureOf } from './documents.js'
import type { Json } from './json-format.js'
import { CONFLICT, isSameJson, overlayJson } from './json-merge.js'
import { combineOnto, writeOnto, type JoinRule, type Strategy } from './strategies.js'
import { appendText, EMPTY, endLine, holdsLines } from './text.js'

type Sources = readonly [Buffer, ...Buffer[]]

export interface CarryRule extends Omit<JoinRule, 'strategy'> {
  /** How the copied notes are joined. By default JSON is merged by key, and text is appended. */
  strategy: Strategy | undefined
}

/**
 * Returns a commit's note after the `carry` command has copied `sources`, the notes of other
 * commits, oldest first, into it. Copying them a second time changes nothing. Returns undefined if
 * one of the notes is JSON and cannot be merged with the rest.
 */
export function carryOnto(
  existing: Buffer | undefined,
  sources: Sources,
  rule: CarryRule,
): Buffer | undefined {
  const { strategy, separator } = rule
  const all = existing?.length ? [...sources, existing] : sources
  switch (strategy) {
    case undefined:
      return carryByDefault(existing, sources, separator)
    case 'ours':
      return sources.at(-1)
    case 'theirs':
      return existing ?? sources[0]
    case 'manual': {
      const joined =
        carryByDefault(undefined, sources, separator) ??
        appendMissing(undefined, sources, separator)
      return existing?.equals(joined)
        ? existing
        : writeOnto(existing, joined, { ...rule, strategy })
    }
    case 'json':
      return all.every(structureOf)
        ? overlay(existing, sources)
        : all.reduce((note, next) => writeOnto(note, next, { ...rule, strategy }), EMPTY)
    case 'union':
      return appendMissing(existing, sources, separator)
    case 'cat_sort_uniq':
      // A single multi-line JSON note is copied unchanged, since sorting its lines would break it.
      if (all.length === 1 && isDocument(sources[0])) return sources[0]
      return missingFrom(existing, sources).reduce(
        (note, source) => writeOnto(note, source, { ...rule, strategy }),
        existing ?? EMPTY,
      )
    case 'combine': {
      let note = existing ?? EMPTY
      for (const source of sources) {
        const combined = combineOnto(note, source, separator)
        // Copy none of the notes if one conflicts, since readers would take a partial copy for a
        // complete one.
        if (combined === CONFLICT) return undefined
        note = combined
      }
      return note
    }
  }
}

function carryByDefault(
  existing: Buffer | undefined,
  sources: Sources,
  separator: Buffer,
): Buffer | undefined {
  const values = (existing?.length ? [...sources, existing] : sources).map(structureOf)
  if (values.includes(undefined))
    return structureOf(existing) ? undefined : appendMissing(existing, sources, separator)
  // Refuse to merge differing JSON notes if one is an array. Arrays have no keys to merge by, so
  // one note would simply replace another.
  const losesNote =
    values.some(Array.isArray) && values.some((value) => !isSameJson(value, values[0]))
  return losesNote ? undefined : overlay(existing, sources)
}

/**
 * Merges JSON notes by key. The values in `existing` win, because they describe the commit that
 * gets the note. `sources` describe the commits that it replaced, as in a squash merge.
 */
function overlay(existing: Buffer | undefined, sources: Sources): Buffer {
  const existingValue = structureOf(existing)
  if (!existingValue && sources.length === 1) return sources[0]
  const values: Json[] = [...sources.map(structureOf), existingValue].filter(
    (value) => value !== undefined,
  )
  const merged = values.reduce(overlayJson)
  return existing && isSameJson(merged, existingValue) ? existing : formatLike([existing], merged)
}

function appendMissing(existing: Buffer | undefined, sources: Sources, separator: Buffer): Buffer {
  return missingFrom(existing, sources).reduce(
    (note, source) => appendText(endLine(note), source, separator),
    existing ?? EMPTY,
  )
}

function missingFrom(existing: Buffer | undefined, sources: Sources): Buffer[] {
  return sources.filter((source) => !existing || !holdsLines(existing, source))
}
