import { eastAsianWidth } from 'get-east-asian-width'

const WORDS = /^.+(?:[ ./:_-]|\p{Ll}(?=\p{Lu}))/u

/** Returns the text's width in terminal columns, where 検 takes two and a combining accent none. */
export function widthOf(text: string): number {
  let width = 0
  for (const character of text.replace(/[\p{Mn}\p{Cf}]/gu, ''))
    width += eastAsianWidth(character.codePointAt(0) ?? 0)
  return width
}

/**
 * Splits a name into pieces that are at most `most` columns wide, at the end of a word if possible.
 */
export function piecesOf(name: string, most: number): string[] {
  if (widthOf(name) <= most) return [name]
  let fitting = ''
  for (const character of name) {
    if (widthOf(fitting + character) > most) break
    fitting += character
  }
  const piece = WORDS.exec(fitting)?.[0] ?? fitting
  return [piece, ...piecesOf(name.slice(piece.length), most)]
}
