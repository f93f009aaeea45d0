import { formatLike, isDocument, structureOf } from './documents.js'
import type { Json } from './json-format.js'
import { CONFLICT, isSameJson, overlayJson } from './json-merge.js'
import { combineOnto, writeOnto, type JoinRule, type Strategy } from './strategies.js'
import { appendText, EMPTY, endLine, holdsLines } from './text.js'

type Sources = readonly [Buffer, ...Buffer[]]

export interface CarryRule extends Omit<JoinRule, 'strategy'> {
  /** Without a strategy, JSON is merged as JSON, and text is joined as `union` joins it. */
  strategy: Strategy | undefined
}

/**
 * Returns a commit's note after the source notes, oldest first, are carried onto it. Carrying them
 * again changes nothing. Returns undefined if a JSON note meets a note that it cannot be merged
 * with.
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
      // A single JSON document is joined with nothing, so there is no reason to sort its lines.
      if (all.length === 1 && isDocument(sources[0])) return sources[0]
      return missingFrom(existing, sources).reduce(
        (note, source) => writeOnto(note, source, { ...rule, strategy }),
        existing ?? EMPTY,
      )
    case 'combine': {
      let note = existing ?? EMPTY
      for (const source of sources) {
        const combined = combineOnto(note, source, separator)
        // Give up entirely, since readers would take a partly carried note for the complete one.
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
  // An array has no keys, so it would replace another note whole, or be replaced.
  const losesNote =
    values.some(Array.isArray) && values.some((value) => !isSameJson(value, values[0]))
  return losesNote ? undefined : overlay(existing, sources)
}

/**
 * Merges JSON notes by key. The commit's existing keys win, because they describe this commit,
 * while the carried keys describe the commits that it replaced.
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
