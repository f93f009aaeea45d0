// npm run bench [-- <suite>...]. Every request goes to a server that this process starts on loopback.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { oneAppend } from './append.js'
import { blame } from './blame.js'
import { bulk } from './bulk.js'
import { combine } from './combine.js'
import { comments } from './comments.js'
import { everyday } from './everyday.js'
import { growth } from './growth.js'
import { hook } from './hook.js'
import { limits } from './limits.js'
import { matrix } from './matrix.js'
import { memory } from './memory.js'
import { metrics } from './metrics.js'
import { noise } from './noise.js'
import { report } from './report.js'
import { reports } from './reports.js'
import { simulated } from './simulated.js'

const SUITES = new Map(
  Object.entries({
    everyday,
    append: () => oneAppend([10_000, 100_000]),
    million: () => oneAppend([10_000, 1_000_000], { withRecipes: false }),
    hook,
    matrix,
    blame,
    bulk,
    growth,
    combine,
    memory,
    limits,
    simulated,
    comments,
    metrics,
    reports,
    report,
    noise: () => noise(files),
  }),
)

// What follows "noise" are its files.
const words = process.argv.slice(2)
const files = words.includes('noise') ? words.splice(words.indexOf('noise') + 1) : []
const asked = words.length > 0 ? words : ['everyday']
const names = asked.includes('all') ? [...SUITES.keys()] : asked
const unknown = names.find((name) => !SUITES.has(name))
if (unknown !== undefined) {
  console.error(
    `There is no suite "${unknown}". Name any of: all, ${[...SUITES.keys()].join(', ')}.`,
  )
  process.exit(2)
}
const git = execFileSync('git', ['version'], { encoding: 'utf8' }).trim()
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}, ${git}`)
for (const name of names) await SUITES.get(name)?.()
