export function shellWord(text: string): string {
  return /^[\w./:-]+$/.test(text) ? text : singleQuoted(text)
}

export function singleQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`
}
