import { expect, test } from '@jest/globals'
import { eventFrom } from '../../src/github/read-event.js'
import { examplePayload, fakeId } from '../rig/setup.js'

const [tip, old, other] = ['tip', 'old', 'other'].map((seed) => fakeId(seed))
const read = (name: string, payload: object) => eventFrom({ name, payload, sha: tip })
const pull = (fields = {}) => ({ number: 7, head: { sha: old }, ...fields })
const merged = pull({ merged: true, merge_commit_sha: other })

test.each([
  [
    'push',
    { ref: 'refs/heads/a/b', before: old, after: tip },
    { kind: 'push', branch: 'a/b', before: old, isForced: false },
  ],
  ['push', { ref: 'refs/heads/a', before: old, after: tip, forced: true }, { isForced: true }],
  ['push', { ref: 'refs/heads/a', before: '0'.repeat(40), after: tip }, { before: undefined }],
  ['push', { ref: 'refs/tags/v1', after: other }, { kind: 'tag-push', commit: tip }],
  ['push', { ref: 'refs/heads/a', after: '0'.repeat(40) }, { kind: 'deletion', commit: undefined }],
  [
    'pull_request',
    { action: 'closed', pull_request: merged },
    { kind: 'pull-merged', commit: other },
  ],
  [
    'pull_request',
    { action: 'labeled', pull_request: merged },
    { kind: 'pull-changed', commit: other },
  ],
  [
    'pull_request',
    { action: 'closed', pull_request: pull({ merged: false, merge_commit_sha: other }) },
    { kind: 'pull-closed-unmerged', commit: old },
  ],
  [
    'pull_request',
    { action: 'synchronize', before: other, pull_request: pull() },
    { kind: 'pull-pushed', before: other, after: old },
  ],
  [
    'pull_request_review',
    { pull_request: pull(), review: { commit_id: other } },
    { commit: other },
  ],
  [
    'deployment_status',
    { deployment: { sha: tip }, workflow_run: { head_sha: old } },
    { commit: tip },
  ],
  ['page_build', { build: { commit: old } }, { commit: old }],
  ['issue_comment', { issue: { number: 7, pull_request: null } }, { kind: 'other', commit: tip }],
])('a %s event is read with the commit that it is about (%#)', (name, payload, expected) => {
  expect(read(name, payload)).toMatchObject(expected)
})

test("a pull request's details are read from a real payload", () => {
  const payload = examplePayload('pull_request', 'opened')
  const { title, head, created_at } = payload.pull_request
  expect(read('pull_request', payload).pull).toMatchObject({
    title,
    head: { ref: head.ref, repository: head.repo.full_name },
    openedAt: Date.parse(created_at) / 1000,
    isMerged: false,
    mergedAs: undefined,
  })
})

const after = (event: string, fields = {}) => ({
  workflow_run: { event, head_sha: old, ...fields },
})
const dispatch = (branch: string, inputs: object | null) => ({
  ref: `refs/heads/${branch}`,
  repository: { default_branch: 'main' },
  inputs,
})

test.each([
  ['workflow_run', after('issue_comment'), 'started by issue_comment'],
  ['workflow_run', after('workflow_run'), 'started by workflow_run'],
  ['workflow_run', after('pull_request_target', { head_sha: tip }), 'pull_request_target'],
  [
    'workflow_run',
    after('pull_request_target', { head_commit: { id: other } }),
    'pull_request_target',
  ],
  ['repository_dispatch', { client_payload: { pull_request: pull() } }, '"pull_request"'],
  ['repository_dispatch', { client_payload: { git: { sha: other } } }, '"git.sha"'],
  ['workflow_dispatch', dispatch('main', { pr_number: '7' }), '"pr_number"'],
  ['workflow_dispatch', dispatch('topic', { commit: other }), '"commit"'],
])('a %s event that may be about another commit raises a doubt (%#)', (name, payload, reason) => {
  expect(read(name, payload).doubt).toContain(reason)
})

test.each([
  ['workflow_run', after('push', { head_sha: tip })],
  ['workflow_run', after('pull_request')],
  ['workflow_run', after('pull_request_target', { head_commit: { id: old } })],
  ['repository_dispatch', { client_payload: { environment: 'production', sha: tip, pr: null } }],
  ['repository_dispatch', { client_payload: null }],
  ['workflow_dispatch', dispatch('main', { pr: '', ref: 'main' })],
  ['workflow_dispatch', dispatch('topic', { pr: '7' })],
  ['workflow_dispatch', dispatch('main', null)],
])('an ordinary %s event raises no doubt about its commit (%#)', (name, payload) => {
  expect(read(name, payload).doubt).toBeUndefined()
})
