// This file handles the differences between Gitea's events and GitHub's.

import type { Oid } from '../../notes/objects.js'
import type { Comment, Happening, User } from '../event.js'
import type { Payload } from '../payload.js'
import { realId, secondsOf } from '../raw-values.js'

/** Takes an event that was read by GitHub's rules, and corrects it for Gitea. */
export function onGitea(
  read: Happening,
  { name, payload, sha }: { name: string; payload: Payload; sha: Oid | undefined },
): Happening {
  switch (read.kind) {
    case 'push':
      // Gitea's push event lists the branch's latest few commits, newest first. It includes commits
      // that were already on the server before this push, on other branches.
      return {
        ...read,
        isForced: undefined,
        commits: read.commits.toReversed(),
        listsAllCommits: false,
        listsLatestOnly: true,
      }
    case 'pull-changed':
      return payload.action === 'synchronized'
        ? { kind: 'pull-pushed', pull: read.pull, before: undefined, after: read.pull.head.sha }
        : read
    case 'comment':
      return payload.action === 'reviewed'
        ? { ...read, comment: reviewIn(name, payload, sha) }
        : {
            ...read,
            comment: read.comment && { ...read.comment, author: withUserType(read.comment.author) },
          }
    default:
      return read
  }
}

/**
 * Turns Gitea's event for a review into a `Comment`, marked `isPartial`. The event has the review's
 * text, but neither the review's id nor its comments on lines of code.
 */
function reviewIn(name: string, payload: Payload, sha: Oid | undefined): Comment {
  return {
    id: 0,
    url: '',
    isPartial: true,
    form: name === 'pull_request_review' ? 'review' : 'review-comment',
    isNew: true,
    body: payload.review?.content ?? '',
    author: withUserType(payload.sender),
    time: secondsOf(payload.pull_request?.updated_at) ?? 0,
    editedAt: undefined,
    reviewed: realId(sha),
    thread: undefined,
  }
}

/**
 * Adds the `type` that Gitea leaves out. Gitea's Actions user and its placeholder for deleted
 * accounts have ids below zero, and count as bots.
 */
function withUserType(user: User | undefined): User | undefined {
  return user && { login: user.login, id: user.id, type: user.id > 0 ? 'User' : 'Bot' }
}
