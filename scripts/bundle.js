// Bundles the Action into dist/ and the command line into dist/gnotes/.
import ncc from '@vercel/ncc'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const BUNDLES = { 'src/index.ts': 'dist', 'src/cli/main.ts': 'dist/gnotes' }

// @actions/core imports a whole HTTP client for getIDToken, which we never call. Loading it would
// be most of the Action's start-up, so that one import is pointed at a module that Node has anyway.
const EXTERNALS = { './oidc-utils.js': 'node:os' }

rmSync('dist', { recursive: true, force: true })
for (const [entry, folder] of Object.entries(BUNDLES)) {
  const { code, assets } = await ncc(resolve(entry), {
    cache: false,
    quiet: true,
    externals: EXTERNALS,
    license: 'licenses.txt',
  }).catch((error) => {
    // Uncaught, it would be printed below a megabyte of ncc's own source.
    console.error(error.message)
    process.exit(1)
  })
  const files = {
    'index.js': { source: code, permissions: code.startsWith('#!') ? 0o755 : 0o644 },
    ...assets,
  }
  for (const [name, { source, permissions }] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), source, { mode: permissions })
  }
}
