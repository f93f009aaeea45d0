import { AWKWARD_MARKDOWN } from '../__tests__/rig/markdown.js'
import { parseComment } from '../src/bot/parse.js'
import { table, time } from './measure.js'

const LARGEST_COMMENT = 262_144

function bestSeconds(unit: string, bytes: number): number {
  const body = `/note x\n\n${unit.repeat(bytes / unit.length)}y\nReply to this email directly\nYou are receiving this because`
  const runs = Array.from({ length: 7 }, () => {
    const start = performance.now()
    parseComment(body, '/note')
    return (performance.now() - start) / 1000
  })
  return Math.min(...runs)
}

export async function comments(): Promise<void> {
  const row = table('The slowest comments of 262,144 bytes; 8 times is linear, 64 quadratic', [
    'repeating',
    'time',
    'against an eighth of it',
  ])
  const results = AWKWARD_MARKDOWN.map((unit) => ({
    unit,
    seconds: bestSeconds(unit, LARGEST_COMMENT),
  }))
  for (const { unit, seconds } of results.sort((a, b) => b.seconds - a.seconds).slice(0, 3)) {
    row(
      JSON.stringify(unit),
      time(seconds),
      (seconds / bestSeconds(unit, LARGEST_COMMENT / 8)).toFixed(1),
    )
  }
}
