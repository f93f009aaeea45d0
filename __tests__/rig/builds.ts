// Stand-ins for the builds that the examples run, as `programs` for act.

import { createHash } from 'node:crypto'

/** What the stand-in for docker/build-push-action gives for a commit. */
export function digestOf(commit: string): string {
  return `sha256:${createHash('sha256').update(commit).digest('hex')}`
}

/** Fails as a build would that could read the job's token from the checkout. */
export const WITHOUT_TOKEN = '! git config --get-regexp extraheader >/dev/null || exit 9'

/** An lcov report of 100 lines. */
export function lcov(coveredLines: number): string {
  const lines = Array.from({ length: 100 }, (_, n) => `DA:${n + 1},${n < coveredLines ? 1 : 0}`)
  return ['SF:app.js', ...lines, 'LF:100', `LH:${coveredLines}`, 'end_of_record\n'].join('\n')
}

export function jestCovering(coveredLines: number) {
  const npx = `mkdir coverage && echo '${lcov(coveredLines)}' > coverage/lcov.info`
  return { programs: { npm: WITHOUT_TOKEN, npx } }
}

/** The numbers up to `length` are the script, so its size follows that also after gzip. */
export function bundleOf(length: number) {
  const npm = `${WITHOUT_TOKEN}\nmkdir -p dist && seq ${length} > dist/app.js && echo 'a {}' > dist/app.css`
  return { programs: { npm } }
}

export function goTaking(nanoseconds: number) {
  const lines = [0, 1, 2, 3, 4].map((n) => `echo 'BenchmarkParse-2 1000 ${nanoseconds + n} ns/op'`)
  return { programs: { go: [WITHOUT_TOKEN, 'echo "pkg: example.com/app"', ...lines].join('\n') } }
}
