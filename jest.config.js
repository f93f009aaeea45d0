import { readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'

const LONG = '\\.long\\.test\\.ts$'

const TESTS = join(import.meta.dirname, '__tests__')

/**
 * Lists the test files that do more in the long set: those that have cases for it, and those that
 * use the in-process rig, themselves or through a rig file.
 */
function filesOfBothSets() {
  const files = readdirSync(TESTS, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts'))
  const importsOneOf = (rigFiles) => (path) => {
    const source = readFileSync(join(TESTS, path), 'utf8')
    return rigFiles.some((name) => source.includes(`${name}.js'`))
  }
  const users = files
    .filter((path) => path.startsWith('rig/'))
    .filter(importsOneOf(['/in-process']))
    .map((path) => path.replace(/\.ts$/, ''))
  return files
    .filter((path) => path.endsWith('.test.ts'))
    .filter(importsOneOf(['rig/sets', 'rig/in-process', ...users]))
}

const common = {
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.bench'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    // GitHub's workflow parser imports its schemas in a way that jest warns of.
    '^\\.\\./(action|workflow)-v1\\.0\\.min\\.json$': '<rootDir>/__tests__/rig/schemas/$1.js',
  },
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
}

export default {
  projects: [
    {
      ...common,
      displayName: 'quick',
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: [LONG],
    },
    {
      ...common,
      displayName: 'long',
      globals: { IS_LONG_SET: true },
      // In this set the in-process rig runs dist/, so that each row also meets the end of a real run.
      testMatch: ['**/*.{long,sampled}.test.ts', ...filesOfBothSets()].map(
        (path) => `<rootDir>/__tests__/${path}`,
      ),
    },
  ],
  globalSetup: '<rootDir>/__tests__/rig/run-folder.js',
  testTimeout: 600_000,
  // Many tests wait for a timeout or a retry, and a second worker uses the core meanwhile.
  maxWorkers: 2 * availableParallelism(),
}
