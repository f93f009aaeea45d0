import { readFileSync } from 'node:fs'
import { parseChecks } from '../src/metrics/checks.js'
import { Comparer } from '../src/metrics/comparison.js'
import { table } from './measure.js'

const FIRST_JUDGED = 20
const SLOWDOWN = 1.5

interface Run {
  tool: string
  benches: { name: string; value: number; unit: string }[]
}

/** Whether a value fails after this history, which is oldest first. `sign` is 1 where higher is worse. */
type Rule = (history: number[], value: number, sign: number) => boolean

const worse = (value: number, factor: number, sign: number) => value * factor ** sign
const exceeds = (value: number, limit: number, sign: number) => sign * (value - limit) > 0

const RULES: Record<string, Rule> = {
  'Twice the last value': (history, value, sign) =>
    exceeds(value, worse(history.at(-1) ?? NaN, 2, sign), sign),
  '10% worse than the last': (history, value, sign) =>
    exceeds(value, worse(history.at(-1) ?? NaN, 1.1, sign), sign),
  '4 standard deviations over 40 values': (history, value, sign) => {
    const recent = history.slice(-40)
    const mean = recent.reduce((sum, one) => sum + one) / recent.length
    const squares = recent.reduce((sum, one) => sum + (one - mean) ** 2, 0)
    return exceeds(value, mean + sign * 4 * Math.sqrt(squares / (recent.length - 1)), sign)
  },
  '10% worse than the worst of the last 30': (history, value, sign) => {
    const worst = sign * Math.max(...history.slice(-30).map((one) => sign * one))
    return exceeds(value, worse(worst, 1.1, sign), sign)
  },
  '`noise`': (history, value, sign) => {
    const metrics = (number: number) => new Map([['x', { digits: `${number}` }]])
    const checks = parseChecks([`x ${sign > 0 ? 'rise' : 'drop'} <= noise`])
    const comparer = new Comparer(metrics(value), checks, undefined)
    for (let distance = 1; comparer.needsMore && distance <= history.length; distance++)
      comparer.add({ object: '', distance }, metrics(history.at(-distance) ?? NaN))
    return !comparer.result().passed
  },
}

/** Replays each suite of github-action-benchmark's data.js files. */
export async function noise(files: string[]): Promise<void> {
  if (files.length === 0)
    console.log('\nName a data.js to replay: npm run bench -- noise <data.js>')
  for (const file of files) {
    const text = readFileSync(file, 'utf8')
    const { entries } = JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1))
    for (const [suite, runs] of Object.entries<Run[]>(entries)) {
      const row = table(`${file}: ${suite}, ${runs.length} commits`, [
        'rule',
        'commits that fail',
        'caught',
      ])
      for (const [name, rule] of Object.entries(RULES)) row(name, ...replay(runs, rule))
    }
  }
}

function replay(runs: Run[], rule: Rule): [string, string] {
  const histories = new Map<string, number[]>()
  const commits: boolean[] = []
  const caught: boolean[] = []
  for (const { tool, benches } of runs) {
    // As that tool has it.
    const sign = /^(?:benchmarkjs|pytest|customBiggerIsBetter)$/.test(tool) ? -1 : 1
    const verdicts: boolean[] = []
    for (const { name, value } of benches.filter(({ value }) => Number.isFinite(value))) {
      const history = histories.get(name) ?? []
      if (history.length >= FIRST_JUDGED) {
        verdicts.push(rule(history, value, sign))
        caught.push(rule(history, worse(value, SLOWDOWN, sign), sign))
      }
      histories.set(name, history).get(name)?.push(value)
    }
    if (verdicts.length > 0) commits.push(verdicts.includes(true))
  }
  const share = (all: boolean[]) =>
    all.length > 0
      ? `${((100 * all.filter(Boolean).length) / all.length).toFixed(1)}%`
      : 'too short'
  return [share(commits), share(caught)]
}
