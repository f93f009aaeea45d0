// This file lists report formats that we recognise but do not support. Each has an error message
// that tells the user how to get a supported format.

import { fieldsOf, itemsOf, textOf } from './format.js'

const refusal = (name: string, remedy: string): string => `is ${name}, which is not read. ${remedy}`
const DOTNET_TESTS = 'Run "dotnet test --logger trx"'
const NUNIT = refusal('NUnit XML', DOTNET_TESTS)
const XUNIT = refusal('xUnit.net XML', DOTNET_TESTS)
const CATCH2 = refusal("Catch2's XML", 'Run it with "--reporter junit"')

/** The refusal for each kind of XML, by the name of its root element. */
export const REFUSED_XML: ReadonlyMap<string, string> = new Map([
  ['CoverageSession', refusal('OpenCover XML', 'Have coverlet write "cobertura" or "lcov"')],
  ['test-run', NUNIT],
  ['test-results', NUNIT],
  ['assemblies', XUNIT],
  ['assembly', XUNIT],
  ['Catch', CATCH2],
  ['Catch2TestRun', CATCH2],
  [
    'testng-results',
    refusal("TestNG's own XML", 'Give the JUnit XML that it writes to junitreports/'),
  ],
])

const LIST = '[{"name": "startup", "value": 12, "unit": "ms"}]'

export function refusalOfLine(line: string): string | undefined {
  if (/ x [\d,.]+ ops\/sec /.test(line))
    return refusal('the output of Benchmark.js', `Write its results as ${LIST}`)
  return undefined
}

export function refusalOfJson(document: unknown): string | undefined {
  const { runs, version, $schema } = fieldsOf(document)
  const isSarif =
    /sarif/i.test(textOf($schema)) ||
    (typeof version === 'string' &&
      itemsOf(runs).some((run) => fieldsOf(fieldsOf(run).tool).driver))
  return isSarif
    ? refusal(
        'SARIF',
        `Count its results with "jq '[.runs[].results[]] | length'", and give that as data`,
      )
    : undefined
}
