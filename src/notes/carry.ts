import { formatLike, isDocument, structureOf } from './documents.js'
import type { Json } from './json-format.js'
import { CONFLICT, isSameJson, overlayJson } from './json-merge.js'
import { combineOnto, writeOnto, type JoinRule, type Strategy } from './strategies.js'
import { appendText, EMPTY, endLine, holdsLines } from './text.js'

type Sources = readonly [Buffer, ...Buffer[]]

export interface CarryRule extends Omit<JoinRule, 'strategy'> {
  /** Undefined merges JSON as JSON, and joins text as `union` does. */
  strategy: Strategy | undefined
}

/**
 * The note of a commit that stands for several annotated ones, oldest first. Carrying them again
 * changes nothing. Undefined where JSON meets what it cannot be merged with.
 */
export function carryOnto(
  own: Buffer | undefined,
  sources: Sources,
  rule: CarryRule,
): Buffer | undefined {
  const { strategy, separator } = rule
  const all = own?.length ? [...sources, own] : sources
  switch (strategy) {
    case undefined:
      return carryByDefault(own, sources, separator)
    case 'ours':
      return sources.at(-1)
    case 'theirs':
      return own ?? sources[0]
    case 'manual': {
      const joined =
        carryByDefault(undefined, sources, separator) ??
        appendMissing(undefined, sources, separator)
      return own?.equals(joined) ? own : writeOnto(own, joined, { ...rule, strategy })
    }
    case 'json':
      return all.every(structureOf)
        ? overlay(own, sources)
        : all.reduce((note, next) => writeOnto(note, next, { ...rule, strategy }), EMPTY)
    case 'union':
      return appendMissing(own, sources, separator)
    case 'cat_sort_uniq':
      // A lone document meets nothing, so there is no cause to sort its lines.
      if (all.length === 1 && isDocument(sources[0])) return sources[0]
      return missingFrom(own, sources).reduce(
        (note, source) => writeOnto(note, source, { ...rule, strategy }),
        own ?? EMPTY,
      )
    case 'combine': {
      let note = own ?? EMPTY
      for (const source of sources) {
        const combined = combineOnto(note, source, separator)
        // Half of the notes would pass for all of them.
        if (combined === CONFLICT) return undefined
        note = combined
      }
      return note
    }
  }
}

function carryByDefault(
  own: Buffer | undefined,
  sources: Sources,
  separator: Buffer,
): Buffer | undefined {
  const values = (own?.length ? [...sources, own] : sources).map(structureOf)
  if (values.includes(undefined))
    return structureOf(own) ? undefined : appendMissing(own, sources, separator)
  // An array has no keys, so it would replace another note whole, or be replaced.
  const losesNote =
    values.some(Array.isArray) && values.some((value) => !isSameJson(value, values[0]))
  return losesNote ? undefined : overlay(own, sources)
}

/** The commit's own keys win: they describe it, and the carried ones only its forerunners. */
function overlay(own: Buffer | undefined, sources: Sources): Buffer {
  const ownValue = structureOf(own)
  if (!ownValue && sources.length === 1) return sources[0]
  const values: Json[] = [...sources.map(structureOf), ownValue].filter(
    (value) => value !== undefined,
  )
  const merged = values.reduce(overlayJson)
  return own && isSameJson(merged, ownValue) ? own : formatLike([own], merged)
}

function appendMissing(own: Buffer | undefined, sources: Sources, separator: Buffer): Buffer {
  return missingFrom(own, sources).reduce(
    (note, source) => appendText(endLine(note), source, separator),
    own ?? EMPTY,
  )
}

function missingFrom(own: Buffer | undefined, sources: Sources): Buffer[] {
  return sources.filter((source) => !own || !holdsLines(own, source))
}
