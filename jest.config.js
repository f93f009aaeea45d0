import { availableParallelism } from 'node:os'

const LONG = '\\.long\\.test\\.ts$'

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
      testMatch: ['<rootDir>/__tests__/**/*.{long,sampled}.test.ts'],
    },
  ],
  testTimeout: 600_000,
  // Many tests wait for a timeout or a retry, and a second worker uses the core meanwhile.
  maxWorkers: 2 * availableParallelism(),
}
