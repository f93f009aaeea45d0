import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { isPermanent, isRefusal } from '../../../src/git/transport/failures.js'
import { classify } from '../../../src/git/transport/wording.js'
import { isValidRefName } from '../../../src/notes/ref-names.js'
import { MISLEADING_NAMES } from '../../rig/project.js'
import { sampled } from '../../rig/sets.js'

interface Names {
  ref: string
  other: string
  repository: string
  host: string
  path: string
}

/**
 * A case holds the expected kind of failure, what git prints, and the server's reason for rejecting
 * our ref.
 */
function complaints({ ref, other, repository, host, path }: Names): [string, string, string?][] {
  const url = `https://${host}/${repository}`
  const unable = `fatal: unable to access '${url}/':`
  const lock = `cannot lock ref '${ref}':`
  return [
    ['race', '', 'fetch first'],
    ['race', '', `${lock} is at 1234 but expected 5678`],
    ['race', `remote: error: ${lock} reference already exists`, 'failed to update ref'],
    [
      'race',
      `remote: error: ${lock} Unable to create '${path}/${ref}.lock': File exists.`,
      'failed to update ref',
    ],
    [
      'race',
      `remote: Checked ${other} and ${repository}\nTo ${path}`,
      'incorrect old value provided',
    ],
    [
      'name-clash',
      `remote: error: ${lock} '${other}' exists; cannot create '${ref}'`,
      'failed to update ref',
    ],
    ['name-clash', '', `${lock} '${other}' exists; cannot create '${ref}'`],
    [
      'denied',
      `remote: error: ${lock} Unable to create '${path}/x.lock': Permission denied`,
      'failed to update ref',
    ],
    ['rule', `remote: ${other} needs a ticket`, 'pre-receive hook declined'],
    [
      'rule',
      `remote: error: GH013: Repository rule violations found for ${ref}.`,
      'push declined due to repository rule violations',
    ],
    [
      'too-many-refs',
      'remote: Repository policies do not allow pushes that update more than 2 branches or tags.',
      'remote failed to report status',
    ],
    ['transient', 'remote: Internal Server Error', 'remote failed to report status'],
    ['transient', 'remote: fatal error in commit_refs', 'failure'],
    ['unknown', `remote: We do not like ${other}`, 'no, thank you'],
    ['unknown', `fatal: something new about '${path}' and ${url} on ${host}`],
    [
      'transient',
      `remote: Permission to ${repository} denied\n${unable} The requested URL returned error: 503`,
    ],
    [
      'transient',
      `remote: You have exceeded a secondary rate limit\n${unable} The requested URL returned error: 403`,
    ],
    ['transient', `${unable} Empty reply from server`],
    [
      'denied',
      `remote: Permission to ${repository}.git denied to x.\n${unable} The requested URL returned error: 403`,
    ],
    ['denied', `fatal: could not read Username for 'https://${host}': terminal prompts disabled`],
    ['denied', 'fatal: unable to get password from user'],
    ['denied', `FATAL: W any ${repository} dev DENIED by fallthru`],
    ['denied', `fatal: remote error: access denied or repository not exported: ${path}`],
    ['denied', `git@${host}: Permission denied (publickey).`],
    ['not-found', `fatal: repository '${url}/' not found`],
    ['not-found', `fatal: '${path}' does not appear to be a git repository`],
    ['unreachable', `${unable} Could not resolve host: ${host}`],
    ['unreachable', `ssh: connect to host ${host} port 22: Connection refused`],
    ['untrusted', `${unable} server certificate verification failed. CAfile: ${path}`],
    ['proxy', `${unable} CONNECT tunnel failed, response 407`],
    ['transient', `${unable} CONNECT tunnel failed, response 429`],
    ['transient', `${unable} Received HTTP code 503 from proxy after CONNECT`],
    ['transient', `${unable} Proxy CONNECT aborted`],
    ['transient', `${unable} GnuTLS recv error (-54): Error in the pull function.`],
    ['transient', `${unable} Error in the HTTP2 framing layer`],
    ['unreachable', `ssh: connect to host ${host} port 22: Network is unreachable`],
    ['unwritable', `fatal: Unable to create temporary file '${path}/tmp_pack': Permission denied`],
    ['want-refused', `fatal: remote error: upload-pack: not our ref ${'1'.repeat(40)}`],
    ['want-refused', `ERR want ${'1'.repeat(40)} not valid`],
  ]
}

const PHRASES = complaints({ ref: 'a', other: 'b', repository: 'c', host: 'd', path: 'e' }).flatMap(
  ([, stderr, reason = '']) => [...stderr.split('\n'), reason],
)
const word = fc.constantFrom(
  ...MISLEADING_NAMES,
  ...PHRASES.join(' ').split(' '),
  "'",
  '"',
  ')',
  ';',
)
const joined = (glue: string[]) =>
  fc
    .array(fc.tuple(word, fc.constantFrom(...glue)), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.flat().slice(0, -1).join(''))
const ref = joined(['', '-', '/', '.', '_'])
  .map((name) => `refs/notes/${name.replace(/[:]/g, '')}`)
  .filter(isValidRefName)
const plain = joined(['-', '.']).map((name) => name.replace(/[^\w.-]/g, '') || 'x')
const names = fc.record({
  ref,
  other: ref,
  repository: plain.map((name) => `octo/${name}`),
  host: plain,
  path: fc.constantFrom(...PHRASES).map((phrase) => `/srv/${phrase}/app.git`),
})

test('no name of a ref, repository, host or path changes how a failure is classified', () => {
  const holds = (given: Names) => {
    const wrong = complaints(given).filter(([kind, stderr, reason]) => {
      const rejections = reason === undefined ? [] : [{ ref: given.ref, reason }]
      return classify({ stderr, rejections, url: given.path }).kind !== kind
    })
    expect(wrong).toEqual([])
  }
  fc.assert(fc.property(names, holds), { seed: 9, numRuns: sampled({ quick: 400, long: 1000 }) })
})

test('a long error from git is shown by its start and its end, without credentials', () => {
  const lines = Array.from(
    { length: 100 },
    (_, n) => `remote: line ${n} of https://me:secret@host/x`,
  )
  const { detail } = classify({ stderr: lines.join('\n') })
  expect(detail).toMatch(/^remote: line 0 [^]*\(70 more lines\)[^]*line 99 of https:\/\/host\/x$/)
})

test.each([
  "cannot lock ref 'refs/notes/commits': is at 1234 but expected 5678",
  "cannot lock ref 'refs/notes/commits': reference already exists",
  "cannot lock ref 'refs/notes/commits': reference is missing but expected 1234",
  "cannot lock ref 'refs/notes/commits': unable to resolve reference",
  'failed to update ref',
  'failed to update refs',
  'incorrect old value provided',
  'reference already exists',
  'reference does not exist',
  'atomic push failed',
  'atomic push failure',
  'atomic transaction failed',
  'fetch first',
  'non-fast-forward',
  'stale info',
  'words that nobody has seen before',
  'refusing to allow: Unable to determine if workflow can be created or updated due to timeout',
])('a push that is refused with %j is tried again', (reason) => {
  const failure = classify({ stderr: '', rejections: [{ ref: 'refs/notes/commits', reason }] })
  expect([isPermanent(failure), isRefusal(failure)]).toEqual([false, true])
})
