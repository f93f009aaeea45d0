import { createHash } from 'node:crypto'
import { readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { BranchHistory } from '../../commands/report.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import { counted } from '../counts.js'
import { escapeHtml } from '../markup.js'
import { collect, type Collected } from './page-data.js'

/**
 * Yields a self-contained HTML page. It loads nothing else, and holds no data but that of the notes
 * and commits.
 */
export async function* historyPage(
  history: BranchHistory,
  repositoryUrl: string | undefined,
): AsyncGenerator<string> {
  const collected = await collect(history)
  const [script, style] = [asset('script.js'), asset('style.css')]
  const policy = `default-src 'none'; script-src '${hash(script)}'; style-src '${hash(style)}'; img-src data:; base-uri 'none'; form-action 'none'`
  const title = escapeHtml(repositoryUrl?.split('/').slice(-2).join('/') ?? 'History')
  const commitUrl = repositoryUrl?.startsWith('http') ? `${repositoryUrl}/commit/` : undefined
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>${title}: metrics and notes</title>
<style>${style}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p>${overview(history, collected)}</p>
${warnings(collected)}</header>
<main>
${history.noteCount === 0 ? advice(history) : '<noscript><p>This page draws its charts and notes with JavaScript.</p></noscript>'}
</main>
<script type="application/json" id="data">`
  yield JSON.stringify({ ...collected.data, commitUrl }).replaceAll('<', '\\u003c')
  yield `</script>\n<script type="module">${script}</script>\n</body>\n</html>\n`
}

function overview(
  { tips, patterns, commitCount, noteCount }: BranchHistory,
  { data }: Collected,
): string {
  const refs = tips.size > 0 ? [...tips.keys()].sort() : patterns
  const named = refs
    .slice(0, 8)
    .map((ref) => `<code>${escapeHtml(shortNotesRef(ref))}</code>`)
    .join(', ')
  const more = refs.length > 8 ? ` and ${refs.length - 8} more` : ''
  const metrics = data.series.length > 0 ? `${counted(data.series.length, 'metric')} and ` : ''
  return `${metrics}${counted(noteCount, 'note')} on ${counted(commitCount, 'commit')}, from ${named}${more}.`
}

function warnings({ cutNotes, isOverfull }: Collected): string {
  const lines = [
    cutNotes > 0 && `${counted(cutNotes, 'note')} ${cutNotes === 1 ? 'is' : 'are'} cut short here.`,
    isOverfull && 'There are too many metrics for one page, so the oldest values are left out.',
  ].filter(Boolean)
  return lines.length > 0
    ? `<p class="warning">${lines.join(' ')} A <code>.json</code> report has everything.</p>\n`
    : ''
}

function advice({ tips }: BranchHistory): string {
  return `<section class="empty">
<h2>No notes yet</h2>
<p>${tips.size > 0 ? 'There are notes, but none on these commits. Raise <code>walk</code>, or report on another branch. After a squash merge, <code>carry</code> brings a pull request’s notes along.' : 'No notes ref of that name exists. In a clone, fetch the notes first, with <code>gnotes fetch --all</code>.'}</p>
<p>To show the notes of every ref, set <code>ref: '*'</code>. To start a chart, add this to a workflow that runs on each push:</p>
<pre>- uses: OWNER/git-notes-action@v1
  with:
    command: track
    size: 'app: dist/**/*.js'</pre>
</section>`
}

/**
 * Reads the page's script or style sheet. `npm run bundle` builds both from src/render/page, and
 * puts them next to each bundled program in dist.
 */
function asset(name: string): string {
  // Convert CRLF, which Git for Windows may have checked out, to LF. A browser hashes the script or
  // style with LF line ends, and our hash in the content security policy has to match.
  return readFileSync(
    join(dirname(realpathSync(process.argv[1] ?? '')), 'page', name),
    'utf8',
  ).replaceAll('\r\n', '\n')
}

function hash(text: string): string {
  return `sha256-${createHash('sha256').update(text).digest('base64')}`
}
