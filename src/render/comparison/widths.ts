import { eastAsianWidth } from 'get-east-asian-width'

const WORDS = /^.+(?:[ ./:_-]|\p{Ll}(?=\p{Lu}))/u

/** In columns of a fixed font, where 検 takes two and an accent none. */
export function widthOf(text: string): number {
  let width = 0
  for (const character of text.replace(/[\p{Mn}\p{Cf}]/gu, ''))
    width += eastAsianWidth(character.codePointAt(0) ?? 0)
  return width
}

/** A name in pieces of at most this width, which end where one of its words does if they can. */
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
