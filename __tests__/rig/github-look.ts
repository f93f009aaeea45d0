import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { locate } from './locate.js'

/** A comment as GitHub sets it: through its Markdown parser and its styles. A page's width is the comment's. */
export function commentPage(markdown: string): string {
  const styles = readFileSync(
    createRequire(import.meta.url).resolve('github-markdown-css/github-markdown-light.css'),
    'utf8',
  )
  const html = execFileSync(locate('cmark-gfm'), ['--unsafe', '-e', 'table', '-e', 'autolink'], {
    input: markdown,
  })
  const frame = 'margin: 0; padding: 16px; font-size: 14px'
  return `<!doctype html><meta charset="utf-8"><style>${styles}</style><body class="markdown-body" style="${frame}">${html}`
}
