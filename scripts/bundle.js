// Bundles the Action into dist/ and the command line into dist/gnotes/.
import ncc from '@vercel/ncc'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { minify } from 'terser'

const BUNDLES = { 'src/index.ts': 'dist', 'src/cli/main.ts': 'dist/gnotes' }

// @actions/core imports a whole HTTP client for getIDToken, and a process runner for `platform`. We
// use neither, and loading them would be most of the Action's start-up, so those two imports are
// pointed at a module that Node has anyway.
const EXTERNALS = { './oidc-utils.js': 'node:os', './platform.js': 'node:os' }

function build(entry, options) {
  const all = {
    cache: false,
    quiet: true,
    license: 'licenses.txt',
    ...options,
  }
  return ncc(resolve(entry), all).catch((error) => {
    // Uncaught, it would be printed below a megabyte of ncc's own source.
    console.error(error.message)
    process.exit(1)
  })
}

/** What every history page holds. It travels alone, so the chart library's licence goes with it. */
async function pageFiles() {
  const read = (path) => readFileSync(path, 'utf8')
  const { code } = await build('src/render/page/main.ts', { minify: true })
  const licence = `/*! uPlot, https://github.com/leeoniya/uPlot\n${read('node_modules/uplot/LICENSE')}\n*/\n`
  const style = read('node_modules/uplot/dist/uPlot.min.css') + read('src/render/page/style.css')
  return { 'page/script.js': { source: licence + code }, 'page/style.css': { source: style } }
}

const minified = new Map()

/**
 * Every job downloads all of dist/, and libraries are half of it. So a chunk that holds nothing else
 * is minified. Our own code stays as it is, for stack traces that people can read.
 */
async function shrunk(name, source) {
  const text = String(source)
  if (!name.endsWith('.index.js') || !text.includes('./node_modules/') || text.includes('./src/'))
    return source
  if (!minified.has(text)) {
    // The REST client tells its errors by the names of their classes.
    const options = { compress: false, keep_classnames: true, format: { comments: false } }
    minified.set(text, (await minify(text, options)).code)
  }
  return minified.get(text)
}

rmSync('dist', { recursive: true, force: true })
const page = await pageFiles()
for (const [entry, folder] of Object.entries(BUNDLES)) {
  // CommonJS spares each run the start of Node's module loader.
  const { code, assets } = await build(entry, { externals: EXTERNALS, esm: false })
  const files = {
    'index.js': { source: code, permissions: code.startsWith('#!') ? 0o755 : 0o644 },
    ...assets,
    'package.json': { source: '{\n  "type": "commonjs"\n}\n' },
    ...page,
  }
  for (const [name, { source, permissions }] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), await shrunk(name, source), { mode: permissions })
  }
}
