import { closeSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { NOTES, serveNotes } from './fixtures.js'
import {
  compare,
  inWorld,
  peakMemory,
  ratio,
  size,
  table,
  time,
  type Contender,
} from './measure.js'

export async function metrics(): Promise<void> {
  await trackAmongMany()
  await largeReports()
}

export function metricsNote(count: number, commit: number): string {
  const entries = Array.from({ length: count }, (_, n) => [
    `case ${n}`,
    { value: Math.round(1000 * (n + 1) * (1 + Math.sin(commit * (n + 1)) / 20)), unit: 'ns' },
  ])
  return JSON.stringify({ bench: Object.fromEntries(entries) }, null, 2)
}

function trackAmongMany(): Promise<void> {
  const row = table('50 metrics among 100,000 notes, at 30 ms a request, without a checkout', [
    'work',
    'time',
    'ratio',
    'requests',
    'downloaded',
  ])
  return inWorld(30, async (world) => {
    const { origin } = world
    await serveNotes(world, 100_000)
    const commits = origin.importCommits('main', 120)
    commits.slice(0, -1).forEach((commit, n) => origin.setNote(commit, metricsNote(50, n)))
    const tip = origin.git('rev-parse', NOTES)
    const step =
      (inputs: Record<string, string>): Contender =>
      () => {
        origin.git('update-ref', NOTES, tip)
        return () => world.succeed({ ...inputs, ref: NOTES }, { sha: commits.at(-1) })
      }
    const track = { command: 'track', message: metricsNote(50, 0), checks: 'bench.* rise <= noise' }
    const works = {
      'a plain append': step({ message: 'Passed' }),
      '`track`': step(track),
      '`track` with a new metric, sought in 100 commits': step({ ...track, data: 'new: 1' }),
    }
    const results = await compare(world, Object.values(works), 7)
    Object.keys(works).forEach((work, index) => {
      const { seconds = NaN, requests = NaN, bytes = NaN } = results[index] ?? {}
      row(work, time(seconds), ratio(results[index], results[0]), requests, size(bytes))
    })
  })
}

const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n + 1)).join('')

/** A start, the nth piece, and an end. */
const REPORTS: Record<string, [string, (n: number) => string, string]> = {
  lcov: [
    '',
    (n) =>
      `SF:src/module${n}.js\n${lines(5, (k) => `FN:${k},f${k}\nFNDA:${k % 2},f${k}\n`)}` +
      `${lines(10, (k) => `BRDA:${k},0,0,${k % 3}\n`)}${lines(60, (k) => `DA:${k},${k % 5}\n`)}end_of_record\n`,
    '',
  ],
  Cobertura: [
    '<coverage><packages><package><classes>',
    (n) =>
      `<class filename="module${n}.py"><lines>${lines(50, (k) => `<line number="${k}" hits="${k % 4}"/>\n`)}</lines></class>`,
    '</classes></package></packages></coverage>',
  ],
  JUnit: [
    '<testsuite>',
    (n) =>
      `<testcase name="case ${n}" time="0.01"><system-out><![CDATA[${'log – '.repeat(n % 40)}]]></system-out></testcase>`,
    '</testsuite>',
  ],
}

function largeReports(): Promise<void> {
  const row = table('Large reports', ['format', '20 MB', '200 MB', 'ratio', 'memory at 200 MB'])
  return inWorld(0, async (world) => {
    for (const [format, [start, piece, end]] of Object.entries(REPORTS)) {
      const contenders = [20e6, 200e6].map((bytes): Contender => {
        const file = join(world.workspace, `${bytes}`)
        const handle = openSync(file, 'w')
        for (let n = 0, written = writeSync(handle, start); written < bytes; n += 100)
          written += writeSync(
            handle,
            lines(100, (k) => piece(n + k)),
          )
        writeSync(handle, end)
        closeSync(handle)
        return (wrapper) => () => world.succeed({ command: 'compare', file }, { wrapper })
      })
      const [small, large] = await compare(world, contenders, 1)
      row(
        format,
        time(small?.seconds ?? NaN),
        time(large?.seconds ?? NaN),
        ratio(large, small),
        await peakMemory(world, contenders[1] as Contender),
      )
    }
  })
}
