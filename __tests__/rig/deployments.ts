import { world } from './setup.js'

/** Adds 300 commits to main, three of them with the record of a deployment. */
export function deploy() {
  const commits = world.origin.importCommits('main', 300)
  const records = [
    [commits[5], 'Env: production\nStatus: failed\n'],
    [commits[296], 'Env: production\nStatus: ok\n'],
    [commits[298], 'Env: staging\nStatus: ok\n'],
  ]
  world.origin.importNotes('refs/notes/commits', records)
  return commits
}
