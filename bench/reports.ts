import { closeSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { compare, inWorld, peakMemory, ratio, table, time, type Contender } from './measure.js'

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
  JaCoCo: [
    '<report name="app"><package name="app">',
    (n) =>
      `<class name="app/C${n}" sourcefilename="C${n}.java">${lines(5, (k) => `<method name="m${k}" desc="()V" line="${k}"><counter type="METHOD" missed="0" covered="1"/></method>`)}</class>` +
      `<sourcefile name="C${n}.java">${lines(50, (k) => `<line nr="${k}" mi="1" ci="${k % 4}" mb="0" cb="${k % 10 ? 0 : 2}"/>`)}</sourcefile>`,
    '</package></report>',
  ],
  "Go's profile": [
    'mode: set\n',
    (n) => lines(50, (k) => `example.com/app/file${n}.go:${k}.2,${k + 1}.16 2 ${k % 2}\n`),
    '',
  ],
  'coverage-final': [
    '{',
    (n) =>
      `"/app/file${n}.js":{"statementMap":{${lines(50, (k) => `"${k}":{"start":{"line":${k},"column":2},"end":{"line":${k},"column":40}},`)}"0":{}},` +
      `"s":{${lines(50, (k) => `"${k}":${k % 4},`)}"0":0}},\n`,
    '"/app/last.js":{"statementMap":{},"s":{}}}',
  ],
  JUnit: [
    '<testsuite>',
    (n) =>
      `<testcase name="case ${n}" time="0.01"><system-out><![CDATA[${'log – '.repeat(n % 40)}]]></system-out></testcase>`,
    '</testsuite>',
  ],
}

export function reports(): Promise<void> {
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
