import { expect } from '@jest/globals'
import type { Finished, SpawnOptions } from '../runner.js'
import type { World } from '../world.js'
import type { Server } from './server.js'

/** Seconds for one run: ample on a busy machine. Set it lower to see a failure sooner. */
export const TIMEOUT = process.env.TEST_TIMEOUT ?? '120'

export type Client = ReturnType<typeof clientOf>

/** `gnotes --remote` against a server. It runs outside any clone, so the server has to tell it all. */
export function clientOf(world: World, server: Server) {
  const attempt = (args: string[], { cwd = world.workspace, env }: Partial<SpawnOptions> = {}) =>
    world.gnotes(['--remote', server.url, '--timeout', TIMEOUT, ...args], {
      cwd,
      env: { ...server.env, ...env },
    })
  const succeed = async (...given: Parameters<typeof attempt>) => passed(await attempt(...given))
  /** Appends each text to the head's note, all at once. None still runs when one is found to fail. */
  const race = async (ref: string, texts: string[]) => {
    const runs = texts.map((text) => attempt(['--ref', ref, 'append', '-m', text, world.head]))
    return (await Promise.all(runs)).map(passed)
  }
  return { attempt, succeed, race }
}

function passed(run: Finished): Finished {
  expect(run.code === 0 ? 'success' : `exit ${run.code}: ${run.stderr}`).toBe('success')
  return run
}

/** Of a note that racing writers appended to, in an order that does not depend on the race. */
export function paragraphs(note = ''): string[] {
  return note.trimEnd().split('\n\n').sort()
}
