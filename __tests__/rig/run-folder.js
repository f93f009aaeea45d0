// Jest's global setup: a folder that all workers of one run share, and that goes when the run ends.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export default function makeRunFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'notes-run-'))
  process.env.TEST_RUN_FOLDER = folder
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
}
