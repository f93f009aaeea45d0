// This file lists every format that is read. If several could claim a report, the first gets it.

import { benchmarkDotNet } from './benchmarks/benchmark-dot-net.js'
import { benchmarkList } from './benchmarks/benchmark-list.js'
import { cargoBench } from './benchmarks/cargo-bench.js'
import { criterion } from './benchmarks/criterion.js'
import { goBench } from './benchmarks/go-bench.js'
import { googleBenchmark } from './benchmarks/google-benchmark.js'
import { hyperfine } from './benchmarks/hyperfine.js'
import { jmh } from './benchmarks/jmh.js'
import { pytestBenchmark } from './benchmarks/pytest-benchmark.js'
import { vitestBench } from './benchmarks/vitest-bench.js'
import { clover } from './coverage/clover.js'
import { cobertura } from './coverage/cobertura.js'
import { coveragePy } from './coverage/coverage-py.js'
import { goProfile } from './coverage/go-profile.js'
import { istanbulSummary } from './coverage/istanbul-summary.js'
import { istanbul, jestResults } from './coverage/istanbul.js'
import { jacoco } from './coverage/jacoco.js'
import { lcov } from './coverage/lcov.js'
import { llvmCov } from './coverage/llvm-cov.js'
import { simpleCov } from './coverage/simplecov.js'
import type { JsonFormat, LineFormat, XmlFormat } from './format.js'
import { goTest } from './tests/go-test.js'
import { junit } from './tests/junit.js'
import { trx } from './tests/trx.js'

export const LINE_FORMATS: readonly LineFormat[] = [
  lcov,
  goProfile,
  goTest,
  goBench,
  cargoBench,
  criterion,
]

export const XML_FORMATS: readonly XmlFormat[] = [clover, cobertura, jacoco, junit, trx]

export const JSON_FORMATS: readonly JsonFormat[] = [
  istanbulSummary,
  istanbul,
  jestResults,
  coveragePy,
  simpleCov,
  llvmCov,
  googleBenchmark,
  pytestBenchmark,
  benchmarkDotNet,
  vitestBench,
  hyperfine,
  jmh,
  benchmarkList,
]
